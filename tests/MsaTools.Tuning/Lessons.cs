using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Tuning;

/// <summary>
/// Two profiles such as the aligner meets, and the pairs of their columns that the reference matches.
/// </summary>
internal sealed record Lesson(Profile First, Profile Second, (int First, int Second)[] Matches);

/// <summary>Draws lessons from one family. The profiles come from our own quick alignment, faults and all.</summary>
internal sealed class Lessons
{
    private const int MostRows = 240;

    private readonly Profile[] _rows;
    private readonly float[] _weights;
    private readonly Dendrogram _tree;
    private readonly int[] _parents;
    private readonly ResidueColumns _draft;

    /// <summary>The rows that the reference has, each with its assessed residues by their column there.</summary>
    private readonly (int Row, Dictionary<int, int> Residues)[] _known;

    private Lessons(Family family)
    {
        var work = new Work { Threads = 1 };
        Fold = family.Fold;
        Setting = new JoinSetting(family.Sequences, new ProgressiveOptions { Alphabet = Alphabet.Protein });
        var fitted = FittedParameters.Of(Alphabet.Protein);
        var codes = Setting.Set.Codes;
        _tree = SimilarityTree.Of(codes, Setting.Set.Costs.Size, work);
        _weights = fitted.Temper(_tree.Weights());
        _rows = [.. codes.Select((own, row) => Profile.Of(own, _weights[row]))];
        _parents = _tree.Parents();
        using var joiner = new ProfileJoiner(Setting, fitted, work);
        var (_, order, layout) = joiner.AlignUp(_tree, [_tree.Root], row => _rows[row])[0];
        _draft = ResidueColumns.Of(layout.Reorder(order));
        _known =
        [
            .. family.Reference.Rows.Select(
                (row, place) =>
                    (
                        Array.FindIndex(family.Sequences, sequence => sequence.Name == row.Name),
                        family
                            .Reference.Layout.Columns(place)
                            .Select((column, residue) => (column, residue))
                            .Where(cell => char.IsUpper(row.Residues[cell.residue]))
                            .ToDictionary()
                    )
            ),
        ];
    }

    public JoinSetting Setting { get; }

    /// <summary>Families with more known rows teach more, but far from in proportion.</summary>
    public int Draws => (int)Math.Round(Math.Sqrt(Math.Min(_known.Length, 25)));

    public int Fold { get; }

    public static Lessons[] Of(Family[] families) =>
        new Work().Map(families.Length, null, i => new Lessons(families[i].Sample(MostRows, new Random(i))));

    public Lesson Draw(Random random)
    {
        // Distant pairs have the most to teach, so the farther of two tries is taken.
        var (first, second) = Enumerable
            .Range(0, 2)
            .Select(_ => DrawPair(random))
            .MaxBy(pair => _tree.Height[Meeting(_known[pair.First].Row, _known[pair.Second].Row)]);
        var (a, b) = (_known[first], _known[second]);
        int meeting = Meeting(a.Row, b.Row);
        int kind = random.Next(5);
        (Profile Profile, int[] Columns) Side(int row) =>
            Group(
                kind <= 2
                    ? Relatives(row, meeting, kind == 0 ? 1 : 1 << random.Next(4), random)
                    : Clade(row, meeting, random),
                row
            );
        var one = Side(a.Row);
        var other = Side(b.Row);
        var matches = a
            .Residues.Where(cell => b.Residues.ContainsKey(cell.Key))
            .Select(cell => (one.Columns[cell.Value], other.Columns[b.Residues[cell.Key]]));
        return new Lesson(one.Profile, other.Profile, [.. matches.Where(match => match is (>= 0, >= 0)).Order()]);
    }

    private (int First, int Second) DrawPair(Random random)
    {
        int first = random.Next(_known.Length);
        return (first, (first + 1 + random.Next(_known.Length - 1)) % _known.Length);
    }

    private int Meeting(int first, int second)
    {
        while (first != second)
        {
            (first, second) = (_parents[Math.Min(first, second)], Math.Max(first, second));
        }
        return first;
    }

    /// <summary>
    /// The profile of some rows, and its column for each residue of a known row, negative where it has none.
    /// </summary>
    private (Profile, int[]) Group(int[] rows, int known)
    {
        int[] used = [.. rows.SelectMany(row => _draft.Columns[row]).Distinct().Order()];
        return (
            new Part(rows, _draft.Project(rows)).Profile(Setting.Set, _weights),
            Array.ConvertAll(_draft.Columns[known], column => Array.BinarySearch(used, column))
        );
    }

    /// <summary>
    /// A few rows that are near enough to a known one to take over its matches. They give new sequences for the same
    /// structure.
    /// </summary>
    private int[] Relatives(int row, int below, int count, Random random)
    {
        const double LeastIdentity = 0.4;
        var codes = Setting.Set.Codes;
        var own = new int[_draft.Width];
        foreach (var (code, column) in codes[row].Zip(_draft.Columns[row]))
        {
            own[column] = code + 1;
        }
        bool IsNear(int other) =>
            codes[other].Zip(_draft.Columns[other]).Count(cell => own[cell.Second] == cell.First + 1)
            > LeastIdentity * codes[row].Length;
        return [.. _tree.LeavesBelow(Ancestors(row, below)[^1]).OrderBy(_ => random.Next()).Where(IsNear).Take(count)];
    }

    private List<int> Ancestors(int row, int below)
    {
        List<int> nodes = [row];
        while (_parents[nodes[^1]] != below)
        {
            nodes.Add(_parents[nodes[^1]]);
        }
        return nodes;
    }

    /// <summary>A clade that holds the row and lies below a node: half of the time the largest.</summary>
    private int[] Clade(int row, int below, Random random)
    {
        var nodes = Ancestors(row, below);
        return _tree.LeavesBelow(random.Next(2) == 0 ? nodes[^1] : nodes[random.Next(nodes.Count)]);
    }
}
