using MsaTools.Comparison.Pairwise;

namespace MsaTools.Text.Matching;

/// <summary>Gathers the spellings of each thing, by complete linkage: every two texts of a group are a match.</summary>
/// <remarks>The distinct texts are sorted beforehand, so the input's order decides no tie.</remarks>
internal sealed class Grouping
{
    private const double UsualSimilarity = 0.6;

    /// <summary>Each text's nearest few are enough to lead to the rest of its group.</summary>
    private const int Neighbours = 12;

    /// <summary>The center of a larger group is sought among its commonest texts.</summary>
    private const int MostCenters = 200;

    /// <summary>Texts this similar are one spelling with a slip, and are gathered first.</summary>
    private const double NearlySame = 0.8;

    /// <summary>A word is taken for a slip of one that is so many times as common, even if it recurs.</summary>
    private const int Outnumbering = 8;

    private readonly string[] _texts;
    private readonly int[] _counts;
    private readonly MatchRule _rule;
    private readonly bool _limitIsGiven;
    private readonly Work _work;

    private Grouping(string[] texts, int[] counts, MatchRule rule, bool limitIsGiven, Work work)
    {
        _limitIsGiven = limitIsGiven;
        _texts = texts;
        _counts = counts;
        _rule = rule;
        _work = work;
    }

    public static IEnumerable<TextGroup> Of(IReadOnlyList<TextItem> items, int columns, MatchOptions options, Work work)
    {
        var places = Numbers.Range(items.Count).ToLookup(item => items[item].Text, StringComparer.Ordinal);
        string[] texts = [.. places.Select(same => same.Key).Order(StringComparer.Ordinal)];
        var rule = options.Rule(UsualSimilarity) with { Columns = columns };
        int[] counts = Array.ConvertAll(texts, text => places[text].Count());
        var grouping = new Grouping(
            texts,
            counts,
            rule,
            (options.MinSimilarity ?? options.MaxDistance) is not null,
            work
        );
        TextGroup Make(List<int> members)
        {
            string[] own = [.. members.Order().OrderByDescending(grouping.CountOf).Select(member => texts[member])];
            var objects = own.SelectMany(text => places[text]).Order().Select(item => items[item].Item);
            return new TextGroup(
                TextItem.Shown(Center(own, text => places[text].Count(), work), columns),
                objects.ToValueList(),
                own.Select(text => TextItem.Shown(text, columns)).ToValueList()
            );
        }
        return grouping
            .Groups()
            .Select(Make)
            .OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(group => group.Name, StringComparer.Ordinal);
    }

    private int CountOf(int text) => _counts[text];

    private List<List<int>> Groups()
    {
        List<List<int>> singles = [.. Numbers.Range(_texts.Length).Select(text => new List<int> { text })];
        if (_rule.Method == TextMethod.EditDistance)
        {
            return Joined(singles, _rule);
        }

        // A name with many spellings makes its own words look common. Once they are gathered, it is as rare as any.
        return Joined(Joined(singles, _rule with { MinSimilarity = Math.Max(NearlySame, _rule.MinSimilarity) }), _rule);
    }

    /// <summary>Joins groups by their usual spellings, the large ones first and then the most similar.</summary>
    private List<List<int>> Joined(List<List<int>> groups, MatchRule rule)
    {
        // The search knows the usual spellings by their groups' numbers, and has the other texts after those.
        int[] usual = [.. groups.Select(group => group.MaxBy(CountOf))];
        int[] texts = [.. usual, .. groups.SelectMany(group => group).Except(usual)];
        var numberOf = new int[texts.Length];
        Array.ForEach(Numbers.Range(texts.Length), number => numberOf[texts[number]] = number);
        var search = new TextSearch(Array.ConvertAll(texts, text => _texts[text]), groups.Count, rule, _work);
        int[] sizes = [.. groups.Select(group => rule.Method == TextMethod.Fuzzy ? group.Sum(CountOf) : 1)];
        var links = search
            .Matches(Numbers.Range(groups.Count), Neighbours)
            .SelectMany((hits, group) => hits.Select(hit => (Group: group, Hit: hit)))
            .OrderByDescending(link => Math.Min(sizes[link.Group], sizes[link.Hit.Candidate]))
            .ThenByDescending(link => link.Hit.Similarity);

        // Unless a limit was given, the usual spelling stands for those that were gathered with it.
        bool Counts(int member) => numberOf[member] < groups.Count;
        bool Agree(int member, int mate, bool areEven) =>
            _limitIsGiven || search.Lexicon is null || (areEven && Counts(member) && Counts(mate))
                ? search.AreAlike(numberOf[member], numberOf[mate])
                : !search.Lexicon!.Compare(numberOf[member], numberOf[mate]).Conflict;
        bool Fit(List<int> one, List<int> other)
        {
            var (size, otherSize) = (one.Sum(CountOf), other.Sum(CountOf));
            bool areEven = Math.Max(size, otherSize) < Outnumbering * Math.Min(size, otherSize);
            var pair = search.Lexicon?.Compare(numberOf[one.MaxBy(CountOf)], numberOf[other.MaxBy(CountOf)]);
            return (pair is null || (pair.Value.Similarity >= rule.MinSimilarity && AreOneThing(pair.Value, areEven)))
                && one.TrueForAll(member =>
                {
                    _work.ThrowIfStopped();
                    return other.TrueForAll(mate => Agree(member, mate, areEven));
                });
        }
        List<int>[] groupOf = [.. _texts.Select(_ => groups[0])];
        groups.ForEach(group => group.ForEach(member => groupOf[member] = group));
        var refused = new HashSet<(int, int)>();
        foreach (var (group, hit) in links)
        {
            var one = groupOf[usual[group]];
            var other = groupOf[usual[hit.Candidate]];
            var (smaller, larger) = one.Count < other.Count ? (one, other) : (other, one);

            // Groups only grow, so two that were refused once stay so.
            if (
                one != other
                && refused.Add((Math.Min(one[0], other[0]), Math.Max(one[0], other[0])))
                && Fit(one, other)
            )
            {
                larger.AddRange(smaller);
                smaller.ForEach(member => groupOf[member] = larger);
            }
        }
        return [.. groupOf.Distinct()];
    }

    /// <summary>
    /// Whether the usual spellings of two groups differ only as spellings do, and not as siblings do.
    /// </summary>
    private static bool AreOneThing(TextComparison pair, bool areEven)
    {
        const float Established = 0.25f;
        const float DoubtfulShare = 0.08f;
        var (own, other, _, _) = pair;
        bool isReplaced = own.HasLeftName && other.HasLeftName;
        bool isOtherWord = areEven && Math.Min(own.KnownWord, other.KnownWord) >= Established;
        bool isDoubtful = own.HasDoubtfulSlip && (own.HasCode || own.Misspelt > DoubtfulShare * own.Total);
        return !isReplaced && !isOtherWord && !isDoubtful && (own.LeftNumbers | other.LeftNumbers) == 0;
    }

    /// <summary>The commoner text wins a tie.</summary>
    private static string Center(string[] texts, Func<string, int> count, Work work)
    {
        if (texts.Length <= 2)
        {
            return texts[0];
        }
        var set = TextSearch.Encode(texts);
        int[] counts = Array.ConvertAll(texts, text => count(text));
        int[] centers = Numbers.Range(Math.Min(texts.Length, MostCenters));
        var sums = new long[centers.Length];
        new ManyPairs(set.Codes, set.Costs, work.Inner).Between(
            centers,
            Numbers.Range(texts.Length),
            (center, text, distance) => sums[center] += distance * counts[text]
        );
        return texts[centers.MinBy(center => sums[center])];
    }
}
