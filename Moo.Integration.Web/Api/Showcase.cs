using Microsoft.AspNetCore.Http;
using Moo.Integration.Planning;
using Moo.Integration.Web.Serving;
using Moo.Scheduling;

namespace Moo.Integration.Web.Api;

/// <summary>
/// The versions that were asked for lately. New ones come while a planner looks at one, and its parts must still match.
/// </summary>
internal sealed class Showcase
{
    private const string InForce = "in-force";
    private const int MostVersions = 8;
    private const int MostOperations = 500_000;

    private readonly List<Edition> _byLastUse = [];

    /// <summary>The version that a call names, or else the newest.</summary>
    public Edition EditionOf(Call call)
    {
        var newest = call.Plant.Bulletin.Newest ?? throw Refusal.NotYet("The first schedules are being made.");
        var version = call.Number("version") ?? newest.Version;
        lock (_byLastUse)
        {
            var edition = (version == newest.Version ? newest : _byLastUse.Find(shown => shown.Version == version))
                ?? throw new Refusal(
                    StatusCodes.Status409Conflict, $"Version {version} is not at hand. Ask for {newest.Version}.");
            Keep(edition);
            return edition;
        }
    }

    /// <summary>The schedule that a call names by its rank, or else the one in force.</summary>
    public static Solution SolutionOf(Call call, Edition edition, string name = "rank")
    {
        var solutions = edition.Result.Solutions;
        return call.Text(name) is null or InForce ? edition.InForce
            : call.Number(name) is >= 1 and var rank && rank <= solutions.Length ? solutions[(int)rank - 1]
            : throw Refusal.NotFound($"Version {edition.Version} has the ranks 1 to {solutions.Length}.");
    }

    private void Keep(Edition edition)
    {
        var size = 1 + (edition.InForce.Operations.Length * edition.Result.Solutions.Length);
        _byLastUse.RemoveAll(shown => shown.Version == edition.Version);
        _byLastUse.Add(edition);
        _byLastUse.RemoveRange(0, Math.Max(0, _byLastUse.Count - Math.Clamp(MostOperations / size, 2, MostVersions)));
    }
}
