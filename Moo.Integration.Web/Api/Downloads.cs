using Microsoft.AspNetCore.Http;
using Moo.Integration.Planning;
using Moo.Integration.Web.Serving;

namespace Moo.Integration.Web.Api;

/// <summary>Gives a schedule as a file.</summary>
internal sealed class Downloads(Showcase showcase)
{
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static readonly Dictionary<string, (string Type, Action<Edition, int, Stream> Write)> Formats = new()
    {
        ["xlsx"] = (Workbook, (of, rank, file) => of.Result.WriteWorkbook(file, of.Problem, rank)),
        ["html"] = ("text/html", (of, rank, file) => of.Result.WriteHtml(file, of.Problem, rank)),
        ["svg"] = ("image/svg+xml", (of, rank, file) => of.Result.WriteSvg(file, of.Problem, rank)),
        ["csv"] = ("text/csv", (of, rank, file) => of.Result.WriteCsv(file, of.Problem, rank)),
        ["xml"] = ("application/xml", (of, rank, file) => of.Result.WriteB2mml(file, rank, $"version-{of.Version}")),
    };

    public IResult Plan(Call call)
    {
        var extension = call.Text("format")!;
        if (!Formats.TryGetValue(extension, out var format))
        {
            throw Refusal.NotFound($"A plan comes as {string.Join(", ", Formats.Keys)}.");
        }

        var edition = showcase.EditionOf(call);
        var (rank, file) = (Showcase.SolutionOf(call, edition).Rank, new MemoryStream());
        format.Write(edition, rank, file);
        file.Position = 0;
        return Results.File(file, format.Type, $"plan-{edition.Version}-rank-{rank}.{extension}");
    }
}
