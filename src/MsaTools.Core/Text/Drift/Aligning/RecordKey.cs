using MsaTools.Model.Tokens;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <summary>The fields that tell the records of a list apart.</summary>
/// <param name="Fields">Each as its keys from the record down.</param>
/// <param name="IsCertain">Whether the user named them, or they are called a name, an id or a key.</param>
internal sealed record RecordKey(string[][] Fields, bool IsCertain)
{
    private const int MostFields = 24;
    private const int MostPairedFields = 6;
    private const int Depth = 2;
    private const int LongestValue = 200;

    /// <summary>The share of the other lists' records that a key must find in the first.</summary>
    private const double LeastAgreement = 0.5;
    private const double NameBonus = 0.3;

    /// <summary>So many records that are numbered in turn are only counted, and not identified.</summary>
    private const int ShortestNumbering = 3;

    private static readonly WordSet Usual = new("name id key");

    public static bool IsRecord(ConfigNode node) =>
        node is { Kind: NodeKind.Map, Key: "" } or { Kind: NodeKind.Element, Children.Count: > 0 };

    /// <summary>Those of the names that a record has; null if it has none.</summary>
    public static RecordKey? Given(IReadOnlyList<string> names, ConfigNode record) =>
        names
            .Select(name =>
                Array.Find(
                    [
                        [name],
                        name.Split('.'),
                    ],
                    (string[] field) => Leaf(record, field) is not null
                )
            )
            .OfType<string[]>()
            .ToArray()
            is [_, ..] fields
            ? new RecordKey(fields, true)
            : null;

    /// <param name="lists">The records of some inputs. The first list is the center's.</param>
    public static RecordKey? Infer(List<List<ConfigNode>> lists)
    {
        var fields = FieldsOf(lists[0][0], Depth).OrderBy(field => !IsUsual(field)).Take(MostFields).ToList();
        RecordKey? Best(IEnumerable<string[][]> choices) =>
            choices
                .Select(choice => new RecordKey(choice, Array.Exists(choice, IsUsual)))
                .Where(key => key.IsCertain || lists[0].Count > 1)
                .Select(key => (Key: key, Agreement: key.Agreement(lists)))
                .Where(own => own.Agreement >= LeastAgreement)
                .OrderByDescending(own => own.Agreement + (own.Key.IsCertain ? NameBonus : 0))
                .FirstOrDefault()
                .Key;

        // A name that recurs, as among the documents of Kubernetes, may identify together with another field.
        var single = Best(fields.Select(field => (string[][])[field]));
        return single is { IsCertain: true }
            ? single
            : Best(
                from name in fields.Where(IsUsual)
                where lists[0].Select(record => Leaf(record, name)?.Value).Distinct().Count() < lists[0].Count
                from other in fields.Where(field => field != name).Take(MostPairedFields)
                select (string[][])[other, name]
            ) ?? single;
    }

    public ConfigNode[] LeavesOf(ConfigNode record) =>
        [.. Fields.Select(field => Leaf(record, field)).OfType<ConfigNode>()];

    /// <summary>Null for a record that lacks a field.</summary>
    public string? ValueOf(ConfigNode record) =>
        LeavesOf(record) is var leaves && leaves.Length == Fields.Length
            ? string.Join('\0', leaves.Select(leaf => leaf.Value))
            : null;

    private static bool IsUsual(string[] field) => Usual.Contains(field[^1].TrimStart('@'));

    private static ConfigNode? Leaf(ConfigNode record, string[] field)
    {
        var node = record;
        foreach (string key in field)
        {
            node = node?.Children.FirstOrDefault(child =>
                child
                    .Key.AsSpan()
                    .TrimStart('@')
                    .Equals(key.AsSpan().TrimStart('@'), StringComparison.OrdinalIgnoreCase)
            );
        }
        return node is { IsContainer: false } ? node : null;
    }

    private static IEnumerable<string[]> FieldsOf(ConfigNode record, int depth) =>
        record
            .Children.Where(child =>
                child is { Kind: not (NodeKind.Null or NodeKind.Boolean), Value.Length: > 0 and <= LongestValue }
                && !child.Value.Contains('\n')
            )
            .Select(child => (string[])[child.Key])
            .Concat(
                from child in record.Children
                where depth > 1 && child.Kind is NodeKind.Map or NodeKind.Element
                from field in FieldsOf(child, depth - 1)
                select (string[])[child.Key, .. field]
            );

    private static bool IsNumbering(List<string?> values) =>
        values.Count >= ShortestNumbering
        && int.TryParse(values[0], out int first)
        && first is 0 or 1
        && values.Indexed().All(own => own.Item == (first + own.Index).Text());

    private double Agreement(List<List<ConfigNode>> lists)
    {
        var values = lists[0].ConvertAll(ValueOf);
        var known = values.ToHashSet();
        if (known.Count < values.Count || known.Contains(null) || IsNumbering(values))
        {
            return 0;
        }
        return lists
            .Skip(1)
            .Select(list => list.ConvertAll(ValueOf))
            .Select(own =>
                (own.Distinct().Count(known.Contains) + own.Distinct().Count() - own.Count)
                / (double)Math.Min(own.Count, known.Count)
            )
            .DefaultIfEmpty(1)
            .Average();
    }
}
