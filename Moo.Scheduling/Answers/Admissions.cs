using Moo.Scheduling.Factories;
using Moo.Scheduling.FlowShops.Real;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Answers;

internal static class Admissions
{
    /// <summary>Settles which orders of a job shop or a flow shop can be planned.</summary>
    /// <exception cref="Preferences.InvalidInputException">Pins contradict each other or the plant.</exception>
    public static Admission Of(ShopState state) =>
        state.Plant.Kind == PlantKind.FlowShop ? new LineAdmission(state) : new FactoryAdmission(state);
}
