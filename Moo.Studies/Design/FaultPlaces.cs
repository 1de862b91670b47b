using Moo.Preferences;

namespace Moo.Studies.Design;

internal static class FaultPlaces
{
    /// <summary>Names the instance that a fault is about, unless it does so already.</summary>
    public static Fault In(this Fault fault, string instance) =>
        fault.Path == instance || fault.Path.StartsWith($"{instance}: ", StringComparison.Ordinal)
            ? fault
            : fault with { Path = fault.Path == "" ? instance : $"{instance}: {fault.Path}" };
}
