using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Classifying;

/// <summary>The first stage: which rows are copies, which are pieces of longer ones, and which are whole.</summary>
/// <param name="Rows">
/// The rows that differ and are not empty: the whole ones by length and then content, and then the pieces. So the order
/// of the input has no effect.
/// </param>
/// <param name="Wholes">How many of them are whole.</param>
/// <param name="Places">For each row of the input, the place among those of its copy; −1 if it is empty.</param>
internal sealed record Classification(int[] Rows, int Wholes, int[] Places)
{
    public static Classification Of(JoinSetting setting, bool keepsCopies, Work work, bool keepsPieces = false)
    {
        var (distinct, originals) = work.Aside(setting.Count, () => Distinct(setting.Set, keepsCopies));
        Sequence[] sequences = Array.ConvertAll(distinct, row => setting.Sequences[row]);
        int[] all = Numbers.Range(distinct.Length);
        int[] wholes =
            keepsPieces || !setting.JoinsByModel || distinct.Length == 1 ? all
            : setting.JoinsBySeeds ? FragmentClassifier.Wholes(sequences, work)
            : PeptideFragments.Wholes(sequences, work);
        int[] rows = [.. wholes.Union(all).Select(place => distinct[place])];
        var places = rows.Indexed().ToDictionary(own => own.Item, own => own.Index);
        return new(rows, wholes.Length, Array.ConvertAll(originals, row => places.GetValueOrDefault(row, -1)));
    }

    /// <summary>The layout of the input, from that of <see cref="Rows"/>.</summary>
    public Layout WithCopies(Layout layout)
    {
        var empty = new Gaps.Builder().Add(0, layout.Width).Build();
        return layout with { Rows = Array.ConvertAll(Places, place => place < 0 ? empty : layout.Rows[place]) };
    }

    private static (int[] Rows, int[] Originals) Distinct(EncodedSet set, bool keepsCopies)
    {
        var rows = new List<int>();
        var seen = new Dictionary<ushort[], int>(SameCodes.Instance);
        int[] originals = [.. Enumerable.Repeat(-1, set.Count)];
        var ordered = Enumerable
            .Range(0, set.Count)
            .Where(row => set.Codes[row].Length > 0)
            .OrderBy(row => set.Codes[row].Length)
            .ThenBy(row => set.Sequences[row].Residues, StringComparer.OrdinalIgnoreCase);
        foreach (int row in ordered)
        {
            if (keepsCopies || !seen.TryGetValue(set.Codes[row], out originals[row]))
            {
                seen[set.Codes[row]] = originals[row] = row;
                rows.Add(row);
            }
        }
        return (rows.Count > 0 ? [.. rows] : [0], originals);
    }
}
