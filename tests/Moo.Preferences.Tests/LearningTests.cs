using System.Globalization;

namespace Moo.Preferences.Tests;

public class LearningTests
{
    private static readonly Criterion[] Two = [new("time", Unit: "min"), new("yield", Direction.Maximize)];
    private static readonly double[][] Line = [.. Enumerable.Range(0, 8).Select(i => new[] { 100.0 + (7 * i), i })];

    // The case is from the tests of the Python package mcda.
    [Fact]
    public void Satisfies_every_choice_of_the_published_case()
    {
        Criterion[] criteria = [.. "abcd".Select(name => new Criterion($"{name}", Direction.Maximize)), new("e")];
        var a = RmpTests.Published;
        (int, int)[] better = [(1, 0), (3, 2), (3, 4), (5, 4), (5, 6), (1, 3), (2, 6)], level = [(0, 6), (6, 7)];
        Choice[] choices =
        [
            .. better.Select(pair => Answer(a[pair.Item1], a[pair.Item2])),
            .. level.Select(pair => Answer(a[pair.Item1], a[pair.Item2]) with { IsTie = true }),
        ];

        var learned = new RmpLearner(criteria).Learn(choices);

        var category = Categories(learned.Preference, criteria, a);
        Assert.All(better, pair => Assert.True(category[pair.Item1] > category[pair.Item2]));
        Assert.All(level, pair => Assert.Equal(category[pair.Item1], category[pair.Item2]));
        Assert.Empty(learned.Contradictions);
    }

    // Time is good up to some level from 470 to 529, and yield from some level above 76 up to 83. Time counts more.
    [Fact]
    public void States_the_simplest_model_in_round_numbers_under_any_culture()
    {
        double[] both = [470, 83], quick = [465, 76], rich = [530, 84], neither = [535, 75];
        Choice[] choices = [Answer(both, quick), Answer(quick, rich), Answer(rich, neither)];
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
        Criterion[] criteria = [Two[0], Two[1] with { Unit = "%" }];

        var learned = new RmpLearner(criteria).Learn([.. choices.Select(choice => Scaled(choice, 0.01))]);

        Assert.Equal<string>(
            [
                "A plan earns points for the targets that it meets: 2 for time; 1 for yield.",
                "The most points win on profile 1: time at most 5 min and yield at least 0.8 %.",
                "Any draw that remains goes to the more balanced plan.",
            ],
            learned.Description);
    }

    [Fact]
    public void Sets_no_target_that_nothing_meets_where_another_fits()
    {
        var profile = Assert.Single(new RmpLearner(Two).Learn([Answer(Line[1], Line[6])]).Preference.Profiles);

        Assert.InRange(profile["time"], Line[1][0], Line[6][0] - 1);
        Assert.True(profile.GetValueOrDefault("yield") <= Line[6][1]);
    }

    [Fact]
    public void Outvotes_a_contradiction_and_reports_it()
    {
        var (right, wrong) = (Answer(Line[1], Line[6]), Answer(Line[6], Line[1]));

        var learned = new RmpLearner(Two).Learn([right, wrong, right, right with { IsTie = true }, right], Line);

        Assert.Equal<int>([1, 3], learned.Contradictions);
    }

    [Fact]
    public void Reports_one_answer_of_a_circle_and_a_choice_of_the_dominated()
    {
        var learner = new RmpLearner(Two);
        Choice[] circle = [Answer(Line[0], Line[3]), Answer(Line[3], Line[7]), Answer(Line[7], Line[0])];

        Assert.Single(learner.Learn(circle).Contradictions);
        Assert.Equal<int>([0], learner.Learn([Answer([200, 1], [100, 2])]).Contradictions);
    }

    [Fact]
    public void A_pick_comes_first_but_may_be_as_good_as_another()
    {
        var learner = new RmpLearner(Two);
        var pick = new Choice([.. Line[6]], [.. Line.Where((_, i) => i != 6).Select(ImmutableArray.Create)]);

        Assert.Equal(6, learner.Learn([pick], Line).Preference.Sort(Two, Line)[0]);
        Assert.Empty(learner.Learn([pick, Answer(Line[5], Line[6]) with { IsTie = true }], Line).Contradictions);
        Assert.Single(learner.Learn([pick, Answer(Line[5], Line[6])], Line).Contradictions);
    }

    // The scales are awkward on purpose, values repeat, and the choices stem from a wider front than today's.
    [Theory]
    [InlineData(1, 1, 0, 1)]
    [InlineData(2, 3, -1e-7, 1e-9)]
    [InlineData(3, 4, 1e9, 0.1)]
    [InlineData(4, 2, -9.9e99, 2.2e99)]
    [InlineData(5, 12, 0, 1)]
    public void Ranks_as_a_consistent_planner_answered(int seed, int count, double least, double step)
    {
        var random = new Random(seed);
        Criterion[] criteria = [.. Enumerable.Range(0, count).Select(i => new Criterion($"c{i}", (Direction)(i % 2)))];
        double[][] points =
            [.. Enumerable.Range(0, 24).Select(_ => criteria.Select(_ => least + (step * random.Next(10))).ToArray())];
        var hidden = Categories(Hidden(criteria, points, random), criteria, points);
        var pairs = Enumerable.Range(1, 23).Select(i => hidden[i] >= hidden[i - 1] ? (i, i - 1) : (i - 1, i)).ToArray();

        var learned = new RmpLearner(criteria).Learn(
            [.. pairs.Select(p => Answer(points[p.Item1], points[p.Item2], hidden[p.Item1] == hidden[p.Item2]))],
            points[..5]);

        var found = Categories(learned.Preference, criteria, points);
        Assert.Empty(learned.Contradictions);
        Assert.All(pairs, p =>
            Assert.Equal(hidden[p.Item1].CompareTo(hidden[p.Item2]), found[p.Item1].CompareTo(found[p.Item2])));
    }

    [Fact]
    public void Questions_find_the_best_of_a_large_front_with_a_constant_criterion()
    {
        Criterion[] criteria = [.. Two, new("same")];
        double[][] front = [.. Enumerable.Range(0, 1000).Select(i => new[] { i, Math.Sqrt(i), 5 })];
        var (learner, choices) = (new RmpLearner(criteria), new List<Choice>());
        int Worth(int i) => (i <= 240 ? 2 : 0) + (i >= 200 ? 1 : 0);

        while (choices.Count < 12 && learner.Ask(choices, front) is var (a, b))
        {
            (a, b) = Worth(a) < Worth(b) ? (b, a) : (a, b);
            choices.Add(Answer(front[a], front[b], Worth(a) == Worth(b)));
        }

        Assert.InRange(learner.Learn(choices, front).Preference.Sort(criteria, front)[0], 200, 240);
    }

    [Fact]
    public void Asks_no_pair_twice_nor_one_that_needs_no_planner()
    {
        var learner = new RmpLearner(Two);
        double[][] front = [Line[0], Line[4], Line[7]];

        Assert.Equal(new(0, 2), learner.Ask([Answer(Line[4], Line[0])], front, [new(2, 1), new(7, -1)]));
        Assert.Null(learner.Ask([Answer(Line[0], Line[4], isTie: true)], front[..2]));
        Assert.Null(learner.Ask([], [[100, 2], [100, 2], [200, 1]]));
        Assert.Null(learner.Ask([Answer(Line[4], Line[0])], []));
    }

    [Fact]
    public void The_same_choices_give_the_same_model_and_none_give_a_valid_one()
    {
        Choice[] Choices() => [Answer(Line[2], Line[5])];

        Assert.Equal(Choices(), Choices());
        Assert.Equal(
            new RmpLearner(Two).Learn(Choices(), Line).Preference,
            new RmpLearner(Two).Learn(Choices(), Line).Preference);
        Assert.Empty(new RmpLearner(Two).Learn([]).Preference.Validate(Two));
    }

    [Fact]
    public void Names_every_fault_and_can_be_cancelled()
    {
        var learner = new RmpLearner(Two);
        Choice[] choices = [new([1, 2]), new(default, [1, 2], [1, double.NaN])];

        Assert.Equal(
            ["choices[0].others", "choices[1].chosen", "choices[1].others[1]", "front[0]"],
            Assert.Throws<InvalidInputException>(() => learner.Ask(choices, [[1]])).Faults.Select(f => f.Path));
        Assert.Throws<InvalidInputException>(() => new RmpLearner([]).Learn([]));
        Assert.Throws<OperationCanceledException>(() => learner.Learn([], Line, new(canceled: true)));
    }

    private static Choice Answer(double[] chosen, double[] other, bool isTie = false) =>
        new([.. chosen], [[.. other]]) { IsTie = isTie };

    private static Choice Scaled(Choice choice, double by) =>
        Answer([.. choice.Chosen.Select(value => value * by)], [.. choice.Others[0].Select(value => value * by)]);

    private static long[] Categories(Preference model, Criterion[] criteria, double[][] points) =>
        [.. model.Rank(criteria, points).OrderBy(place => place.Index).Select(place => place.Category!.Value)];

    /// <summary>Two profiles at values that occur, the harder one first.</summary>
    private static RmpPreference Hidden(Criterion[] criteria, double[][] points, Random random)
    {
        CriterionValues Row(Func<int, double> value) =>
            new(criteria.Select((criterion, i) => KeyValuePair.Create(criterion.Name, value(i))));
        double Level(int i, bool isHard) => isHard == (criteria[i].Direction == Direction.Maximize)
            ? Math.Max(points[0][i], points[1][i])
            : Math.Min(points[0][i], points[1][i]);
        return new(Row(i => Level(i, false)), Row(i => Level(i, true)))
        {
            Weights = Row(_ => random.Next(1, 4)),
            Order = [2, 1],
        };
    }
}
