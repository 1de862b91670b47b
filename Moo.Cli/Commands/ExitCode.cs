namespace Moo.Cli.Commands;

internal static class ExitCode
{
    public const int Success = 0;
    public const int CheckFailed = 1;
    public const int NotAccepted = 1;
    public const int BadInput = 2;
    public const int RankFailed = 3;
    public const int Interrupted = 130;
}
