using MsaTools.Pairwise;
using MsaTools.Texts;

namespace MsaTools;

/// <summary>Objects whose texts are all similar to each other.</summary>
public sealed record TextGroup
{
    /// <summary>Each text's nearest few are enough to lead to the rest of its group.</summary>
    private const int Neighbours = 12;

    /// <summary>The center of a larger group is sought among its commonest texts.</summary>
    private const int MostCenters = 200;

    private readonly IReadOnlyList<string> _texts;

    private TextGroup(string name, IReadOnlyList<object?> group, IReadOnlyList<string> texts)
    {
        Name = name;
        Group = group;
        _texts = texts;
    }

    /// <summary>The center string: the text of least summed edit distance to the group's.</summary>
    public string Name { get; }

    public int Count => Group.Count;

    /// <summary>The objects, in input order.</summary>
    public IReadOnlyList<object?> Group { get; }

    /// <summary>The distinct texts, commonest first.</summary>
    public IReadOnlyList<string> Values => _texts;

    public bool Equals(TextGroup? other) =>
        other is not null && Name == other.Name && Count == other.Count && _texts.Equals(other._texts);

    public override int GetHashCode() => HashCode.Combine(Name, Count);

    public override string ToString() => $"{Name} ({Count.Text()}): {_texts}";

    /// <summary>
    /// Joins the most similar texts first, and two groups only if every pair between them is a match.
    /// </summary>
    /// <remarks>The distinct texts are sorted beforehand, so the input's order decides no tie.</remarks>
    internal static IEnumerable<TextGroup> Of(
        IReadOnlyList<(object? Item, string Text)> items,
        MatchRule rule,
        Work work
    )
    {
        var places = Numbers.Range(items.Count).ToLookup(item => items[item].Text, StringComparer.Ordinal);
        string[] texts = [.. places.Select(same => same.Key).Order(StringComparer.Ordinal)];
        var search = new TextSearch(texts, texts.Length, rule, work);
        var links = search
            .Matches(Numbers.Range(texts.Length), Neighbours)
            .SelectMany((hits, text) => hits.Select(hit => (Text: text, Hit: hit)))
            .OrderByDescending(link => link.Hit.Similarity);
        List<int>[] groupOf = [.. Numbers.Range(texts.Length).Select(text => new List<int> { text })];
        var refused = new HashSet<(int, int)>();
        foreach (var (text, hit) in links)
        {
            var one = groupOf[text];
            var other = groupOf[hit.Candidate];
            var (smaller, larger) = one.Count < other.Count ? (one, other) : (other, one);
            bool Fits(int member)
            {
                work.ThrowIfStopped();
                return larger.TrueForAll(mate => search.AreAlike(member, mate));
            }

            // Groups only grow, so two that were refused once stay so.
            if (
                one != other
                && refused.Add((Math.Min(one[0], other[0]), Math.Max(one[0], other[0])))
                && smaller.TrueForAll(Fits)
            )
            {
                larger.AddRange(smaller);
                smaller.ForEach(member => groupOf[member] = larger);
            }
        }
        TextGroup Make(List<int> members)
        {
            string[] own =
            [
                .. members.Order().Select(member => texts[member]).OrderByDescending(text => places[text].Count()),
            ];
            var objects = own.SelectMany(text => places[text]).Order().Select(item => items[item].Item);
            return new TextGroup(
                Center(own, text => places[text].Count(), work),
                objects.ToValueList(),
                own.ToValueList()
            );
        }
        return groupOf
            .Distinct()
            .Select(Make)
            .OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(group => group.Name, StringComparer.Ordinal);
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
