using MsaTools.Model.Tokens;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <summary>A child of a node, as it is paired.</summary>
/// <param name="Node">The child.</param>
/// <param name="Place">Among all of its siblings.</param>
/// <param name="Name">A number for its key, its statement or its record's key; failing those, for all of it.</param>
/// <param name="Key">The key that gave its name, if it is a record.</param>
internal readonly record struct Item(ConfigNode Node, int Place, int Name, RecordKey? Key);

/// <summary>How far the children of one node, which did not pair by name, are like those of another.</summary>
/// <remarks>A wrong answer here loses nothing: it turns a changed item into a missing and an extra one.</remarks>
internal sealed class Likeness(Item[] rows, Item[] columns, Dictionary<string, Likeness.Word[]> words)
{
    /// <summary>Enough for two items that stand between the same neighbours.</summary>
    public const double InPlace = 0.5;

    /// <summary>Enough wherever they stand.</summary>
    public const double Anywhere = 0.75;

    private const double AlikeNames = 0.6;
    private const double SameBody = 0.9;

    /// <summary>The share of their words for lines that start with different ones, such as permit and deny.</summary>
    private const double MostWords = 0.6;

    /// <summary>A text of this length is not the value of two keys by chance.</summary>
    private const int TellingLength = 8;

    /// <summary>The weight of what only decides between equals.</summary>
    private const double TieBreak = 0.01;

    private readonly Dictionary<ConfigNode, (int[] Keys, int[] Values)> _bodies = [];
    private ILookup<int, int>? _rowValues;
    private ILookup<int, int>? _columnValues;

    public double Of(Item one, Item other)
    {
        var (first, second) = (one.Node, other.Node);
        if (first.IsOptional || second.IsOptional)
        {
            return 0;
        }
        bool areLeaves = first.Children.Count + second.Children.Count == 0;
        if (one.Name == other.Name)
        {
            return areLeaves ? Anywhere : InPlace + (Body(one, other) / 2);
        }
        if (first.Kind == NodeKind.Statement && second.Kind == NodeKind.Statement)
        {
            double heads = Lines(first, second);
            return areLeaves ? heads : Renamed(one, other, heads >= InPlace);
        }
        if (first.Key != second.Key)
        {
            bool areAlike = Spelling(first.Key, second.Key) >= AlikeNames;
            return first.Kind != second.Kind ? 0
                : !areLeaves ? Renamed(one, other, areAlike)
                : first.Value != second.Value ? 0
                : areAlike ? Anywhere
                : first.Value.Length >= TellingLength ? InPlace
                : 0;
        }
        if (one.Key?.ValueOf(first) is { } name && other.Key?.ValueOf(second) is { } otherName)
        {
            return Renamed(one, other, Spelling(name, otherName) >= AlikeNames);
        }
        double texts = Spelling(first.Value, second.Value);
        return areLeaves ? InPlace + (texts * texts * (Anywhere + TieBreak - InPlace) / SameBody)
            : first.Kind != second.Kind ? InPlace
            : Math.Max(InPlace, Body(one, other)) + (TieBreak * texts);
    }

    /// <summary>The share of the longer text that both start or end with.</summary>
    private static double Spelling(string one, string other)
    {
        int start = one.AsSpan().CommonPrefixLength(other);
        int end = 0;
        while (start + end < Math.Min(one.Length, other.Length) && one[^(end + 1)] == other[^(end + 1)])
        {
            end++;
        }
        return one == other ? 1 : (double)(start + end) / Math.Max(one.Length, other.Length);
    }

    /// <summary>
    /// The mean of Dice's and the overlap coefficient, so that a record which lost much is still found.
    /// </summary>
    private static double Shared(int[] one, int[] other)
    {
        int shared = 0;
        for (int i = 0, j = 0; i < one.Length && j < other.Length; )
        {
            int order = one[i].CompareTo(other[j]);
            (i, j, shared) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j, order == 0 ? shared + 1 : shared);
        }
        return one.Length + other.Length == 0 ? 1
            : shared == 0 ? 0
            : ((double)shared / (one.Length + other.Length)) + (0.5 * shared / Math.Min(one.Length, other.Length));
    }

    /// <summary>Under another name, it takes a like name and a like body, or a body that no sibling has.</summary>
    private double Renamed(Item one, Item other, bool hasLikeName)
    {
        double body = Body(one, other);
        return body >= SameBody && (hasLikeName || SharesRareValue(one, other)) ? body
            : hasLikeName && body >= InPlace ? InPlace + (body * (Anywhere - InPlace))
            : 0;
    }

    private bool SharesRareValue(Item one, Item other)
    {
        _rowValues ??= rows.SelectMany(Traits).ToLookup(value => value);
        _columnValues ??= columns.SelectMany(Traits).ToLookup(value => value);
        return Traits(one)
            .Intersect(Traits(other))
            .Any(value => _rowValues[value].Count() == 1 && _columnValues[value].Count() == 1);
    }

    /// <summary>Each value of an item, and a hash of them all.</summary>
    private IEnumerable<int> Traits(Item item) =>
        BodyOf(item).Values is [_, ..] values
            ? values.Append((int)values.Aggregate(0UL, (hash, own) => KeyHash.Then(hash, (ulong)own))).Distinct()
            : [];

    /// <summary>Half for the keys under two items, and half for their values.</summary>
    private double Body(Item one, Item other)
    {
        var (first, second) = (BodyOf(one), BodyOf(other));
        return (Shared(first.Keys, second.Keys) + Shared(first.Values, second.Values)) / 2;
    }

    private (int[] Keys, int[] Values) BodyOf(Item item)
    {
        if (!_bodies.TryGetValue(item.Node, out var body))
        {
            var nodes = item.Node.Descendants().Except(item.Key?.LeavesOf(item.Node) ?? []).ToList();
            _bodies[item.Node] = body = (
                [.. nodes.Select(node => node.Id.Key).Order()],
                [.. nodes.Where(node => node.Value != "").Select(node => node.Id.Label).Order()]
            );
        }
        return body;
    }

    /// <summary>The share of their words that two lines have. Two numbers or addresses count half.</summary>
    private double Lines(ConfigNode one, ConfigNode other)
    {
        var (first, second) = (WordsOf(one.Value), WordsOf(other.Value));
        var left = new List<Word>(second);
        var unmatched = Array.FindAll(first, word => !left.Remove(word));
        int ofOneKind = unmatched.Count(word =>
            word.Kind != TokenKind.Word
            && left.FindIndex(mate => mate.Kind == word.Kind) is >= 0 and int mate
            && left.Remove(left[mate])
        );
        double share =
            ((2.0 * (first.Length - unmatched.Length)) + ofOneKind) / Math.Max(1, first.Length + second.Length);
        double spelling = Spelling(one.Value, other.Value);
        bool mayPair =
            one.Key == other.Key
            || (first.Length > 2 && share >= MostWords && !one.Value.Contains('='))
            || (
                first is [{ Kind: not TokenKind.Word } start, ..]
                && second is [var mate, ..]
                && start.Kind == mate.Kind
                && !one.Value.Contains('=')
            );
        bool isRespelt = Spelling(one.Key, other.Key) >= AlikeNames && spelling >= Anywhere;
        return Math.Max(mayPair ? share : 0, isRespelt ? InPlace : 0) + (TieBreak * spelling);
    }

    private Word[] WordsOf(string text)
    {
        if (!words.TryGetValue(text, out var known))
        {
            var tokens = new List<Token>();
            Tokenizer.Split(text, tokens);
            tokens.RemoveAll(token => token.Kind == TokenKind.Mark);
            words[text] = known = [.. tokens.Select(token => new Word(token.In(text).ToString(), token.Kind))];
        }
        return known;
    }

    internal readonly record struct Word(string Text, TokenKind Kind);
}
