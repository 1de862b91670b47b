using System.Text;
using Moo.Preferences;
using Moo.Scheduling.Formats;
using Moo.Scheduling.Formats.Json;
using Moo.Scheduling.Formats.Research;

namespace Moo.Scheduling;

/// <summary>Reads a problem in any <see cref="ProblemFormat"/>.</summary>
public static class ProblemReader
{
    /// <summary>Reads a file. Its extension or else its content tells the format, unless one is given.</summary>
    /// <param name="path">The problem.</param>
    /// <param name="format">Its format.</param>
    /// <param name="ordersPath">A file of further orders, which the problem's events and pins may name.</param>
    /// <exception cref="InvalidInputException">A file has faults. Each names the file and the place.</exception>
    public static Problem Read(string path, ProblemFormat? format = null, string? ordersPath = null)
    {
        var problem = InputFile.Read(path, bytes =>
            Parse(bytes, format ?? FormatOf(path), isWhole: ordersPath is null));
        if (ordersPath is null)
        {
            return problem;
        }

        var more = InputFile.Read(ordersPath, json => OrderReader.Parse(json, problem.Plant));
        var joined = problem with { Orders = [.. problem.Orders, .. more] };
        Validator.Require(Validator.Validate(joined));
        return joined;
    }

    /// <summary>Reads a file's content, which tells the format unless one is given.</summary>
    /// <exception cref="InvalidInputException">The content has faults.</exception>
    public static Problem Parse(ReadOnlyMemory<byte> content, ProblemFormat? format = null) =>
        Parse(content, format, isWhole: true);

    private static Problem Parse(ReadOnlyMemory<byte> content, ProblemFormat? format, bool isWhole)
    {
        var text = TextDecoding.ToUtf8(content);
        if (format == ProblemFormat.Json || (format is null && JsonInput.Recognises(text.Span)))
        {
            return ProblemJson.Parse(text, isWhole);
        }

        var lines = NumberLine.Split(Encoding.UTF8.GetString(text.Span));
        return format switch
        {
            ProblemFormat.Fjs => FjsReader.Read(lines),
            ProblemFormat.Jsp => JspReader.Read(lines),
            _ => Detect(lines),
        };
    }

    private static ProblemFormat? FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" => ProblemFormat.Json,
        ".FJS" => ProblemFormat.Fjs,
        ".JSP" or ".JSS" => ProblemFormat.Jsp,
        _ => null,
    };

    private static Problem Detect(List<NumberLine> lines)
    {
        var (asJsp, jspFault) = Try(JspReader.Read, lines);
        var (asFjs, fjsFault) = Try(FjsReader.Read, lines);
        if (asJsp is not null && asFjs is not null)
        {
            throw new InvalidInputException(new Fault("", "It could be 'fjs' or 'jsp'. Name the format."));
        }

        if (asJsp is not null && LooksLikeFlowShop(asJsp))
        {
            throw new InvalidInputException(new Fault(
                "",
                "Every job visits the machines in order, so it could be a flow shop with one sequence on all of them, "
                + "which this version cannot schedule. To solve it as a job shop, name the format 'jsp'."));
        }

        return asJsp ?? asFjs ?? throw (jspFault == fjsFault
            ? new InvalidInputException(jspFault!)
            : new InvalidInputException(Labelled(jspFault!, "jsp"), Labelled(fjsFault!, "fjs")));
    }

    private static bool LooksLikeFlowShop(Problem shop) =>
        shop is { Orders.Length: > 1, Plant.Machines: { Length: > 1 } machines }
        && shop.Orders.All(order =>
            order.Routing
                .Select(step => step.Options[0].Machine)
                .SequenceEqual(machines.Select(machine => machine.Id)));

    private static Fault Labelled(Fault fault, string format) =>
        fault with { Message = $"Read as {format}: {fault.Message}" };

    private static (Problem?, Fault?) Try(Func<List<NumberLine>, Problem> read, List<NumberLine> lines)
    {
        try
        {
            return (read(lines), null);
        }
        catch (InvalidInputException refusal)
        {
            return (null, refusal.Faults[0]);
        }
    }
}
