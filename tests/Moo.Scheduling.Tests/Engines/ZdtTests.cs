using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Engines;

public class ZdtTests
{
    public static TheoryData<string> Engines { get; } = [.. Runs.General, "auto"];

    // With the other variables at ½, g is 5.5, or 1 + 9 × ¼ for ZDT4, or 1 + 9 × ½^¼ for ZDT6.
    [Theory]
    [InlineData("zdt1", 30, 0.25, 4.327396)]
    [InlineData("zdt2", 30, 0.25, 5.488636)]
    [InlineData("zdt3", 30, 0.25, 4.077396)]
    [InlineData("zdt4", 10, 0.25, 2.348612)]
    [InlineData("ZDT6", 10, 0.632121, 8.521432)]
    public void A_function_has_the_value_of_its_formula(string name, int variables, double f1, double f2)
    {
        var (function, values) = (Zdt.Named(name), new double[2]);

        function.Evaluate([0.25, .. Enumerable.Repeat(0.5, variables - 1)], values);

        Assert.Equal(variables, function.Ranges.Length);
        Assert.Equal([f1, f2], values.Select(value => Math.Round(value, 6)));
    }

    // The medians of Hamdan, Rudolph and Hochstrate's table II. The true front fills the unit square.
    [Theory]
    [InlineData("nsga2", 0.659377)]
    [InlineData("sms-emoa", 0.662050)]
    [InlineData("pesmo", 0.661719)]
    public async Task Zdt1_reaches_the_published_hypervolume(string engine, double published)
    {
        var result = await Problem.Of(Zdt.Named("zdt1")).RunAsync(engine, 25_000);

        Assert.InRange(result.Front.Length, 90, 100);
        Assert.Equal(published, Hypervolume.Of(result.Front.Select(point => point.ToArray()), [1, 1]), 0.001);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Every_solution_has_variables_in_range_that_give_its_values(string engine)
    {
        var (function, values) = (Zdt.Named("zdt4"), new double[2]);

        var result = await Problem.Of(function).RunAsync(engine, 1500);

        Assert.Equal(result.Shown(), (await Problem.Of(function).RunAsync(engine, 1500)).Shown());
        Assert.All(result.Solutions, solution =>
        {
            function.Evaluate(solution.Variables.AsSpan(), values);
            Assert.Equal(values, solution.Values);
            Assert.All(
                solution.Variables.Zip(function.Ranges), x => Assert.InRange(x.First, x.Second.Least, x.Second.Most));
        });
    }
}
