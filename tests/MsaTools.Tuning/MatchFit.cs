using MsaTools.Text.Matching;

namespace MsaTools.Tuning;

/// <summary>Fits the usual weights of <see cref="MatchModel"/> to joins whose answers are known.</summary>
internal static class MatchFit
{
    private const int Steps = 40;
    private const double Precision = 1;

    /// <summary>Each kind of list counts as so many inputs, whatever its size.</summary>
    private const double InputsPerKind = 600;

    /// <summary>Added to the fitted weights. These lists have few such pairs, and an admin's lists have many.</summary>
    private static readonly Dictionary<Sign, double> Cautions = new()
    {
        [Sign.OnlyNumbersDiffer] = -2,
        [Sign.OnlyExtraNumber] = -2,
        [Sign.DomainsDiffer] = -9,
        [Sign.Opposites] = -4,
        [Sign.UncheckedSlip] = -4,
    };

    /// <summary>Prints the weights as the arms of a switch.</summary>
    public static void Run(IEnumerable<JoinLesson> lessons)
    {
        var random = new Random(1);
        var kinds = lessons
            .SelectMany(lesson => ShortLists(lesson, random).Append(lesson))
            .SelectMany(Observations)
            .GroupBy(seen => seen.Kind)
            .Select(kind => kind.ToList())
            .ToList();

        var start = new MatchModel(new double[Evidence.Length(1)]);
        var model = start;
        for (int round = 0; round < Steps; round++)
        {
            var step = new NewtonStep(model, start, Precision);
            kinds.ForEach(kind =>
                kind.ForEach(seen => step.Add(seen.ComparisonVectors, seen.Truth, InputsPerKind / kind.Count))
            );
            model = new MatchModel(step.Take());
        }
        foreach (var (sign, weight) in model.Weights.Index())
        {
            Console.WriteLine(
                FormattableString.Invariant(
                    $"Sign.{(Sign)sign} => {weight + Cautions.GetValueOrDefault((Sign)sign):0.00},"
                )
            );
        }
    }

    /// <summary>Single inputs among their few nearest candidates, as at a prompt.</summary>
    private static IEnumerable<JoinLesson> ShortLists(JoinLesson lesson, Random random)
    {
        var join = Join(lesson, new MatchOptions { Top = 4, MinSimilarity = 0 });
        var nearest = join.Matches().Where(match => match.Match is not null).GroupBy(match => match.Text).ToList();
        foreach (int place in Numbers.Spaced(nearest.Count, 300))
        {
            var matches = nearest[place].DistinctBy(match => match.MatchText).Take(random.Next(1, 5));
            yield return new(
                $"short {lesson.Kind}",
                [((string)nearest[place].First().InputObject, nearest[place].Key)],
                [.. matches.Select(match => ((string)match.Match, match.MatchText))]
            );
        }
    }

    private static IEnumerable<(string Kind, ComparisonVectors ComparisonVectors, double[] Truth)> Observations(
        JoinLesson lesson
    )
    {
        var (hits, candidateOdds) = Join(lesson, new MatchOptions()).Search();
        string[] Ids((string Id, string Text)[] rows) =>
            [
                .. rows.Where(row => !string.IsNullOrWhiteSpace(row.Text))
                    .DistinctBy(row => row.Text)
                    .Select(row => row.Id),
            ];
        string[] inputs = Ids(lesson.Inputs);
        string[] candidates = Ids(lesson.Candidates);
        return inputs.Select(
            (id, input) =>
            {
                double[] truth = [.. hits[input].Select(hit => candidates[hit.Candidate] == id ? 1.0 : 0)];
                return (lesson.Kind, candidateOdds.ComparisonVectors(input), truth);
            }
        );
    }

    public static FuzzyJoin Join(JoinLesson lesson, MatchOptions options) =>
        new(Items(lesson.Inputs), Items(lesson.Candidates), 1, options, new Work());

    private static TextItem[] Items((string Id, string Text)[] rows) =>
        Array.ConvertAll(rows, row => new TextItem(row.Id, row.Text));
}
