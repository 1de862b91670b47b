using System.CommandLine;
using Moo.Integration;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Cli.Commands;

/// <summary>The options that say in which file and format a result is saved.</summary>
internal sealed class OutOptions
{
    private readonly Option<B2mmlVersion?> _version = Parsed.Value<B2mmlVersion>(
        "--b2mml",
        "VERSION",
        "The version of an .xml file from --out: V0600 (the default) or V0700.",
        "V0600 or V0700",
        text => text.ToUpperInvariant().TrimStart('V') switch
        {
            "0600" => B2mmlVersion.V0600,
            "0700" => B2mmlVersion.V0700,
            _ => null,
        });

    public Option<string> File { get; } = Parsed.Text(
        "--out", "FILE", "Save the result in a .json file, or its best schedule as B2MML in an .xml file.");

    public IEnumerable<Option> All => [File, _version];

    /// <summary>Refuses what could not be saved, before a search is spent on it.</summary>
    public void Check(ParseResult line, Problem problem)
    {
        if (IsB2mml(line) && !problem.Plant.Kind.HasSchedule())
        {
            throw new InvalidInputException(new Fault(
                File.Name, "B2MML holds schedules, and this problem has no operations. Name a .json file."));
        }

        if (!IsB2mml(line) && line.GetValue(_version) is not null)
        {
            throw new InvalidInputException(new Fault(_version.Name, "It needs an .xml file. Name one with --out."));
        }
    }

    public void Write(ParseResult line, Result result, Stream output)
    {
        if (IsB2mml(line))
        {
            result.WriteB2mml(output, version: line.GetValue(_version) ?? B2mmlVersion.V0600);
        }
        else
        {
            result.WriteJson(output);
        }
    }

    private bool IsB2mml(ParseResult line) =>
        line.GetValue(File)?.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) ?? false;
}
