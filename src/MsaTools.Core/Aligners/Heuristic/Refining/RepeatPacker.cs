using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>
/// Packs every row's copies of a short tandem repeat to the right, so that all have one gap, at its left end.
/// </summary>
/// <remarks>
/// Repeats gain and lose copies again and again, which joins along a tree take for events in columns of their own.
/// </remarks>
internal static class RepeatPacker
{
    private const int LongestUnit = 6;

    /// <summary>A repeat has a second copy of its unit, and at least so many bases after the first.</summary>
    private const int ShortestEcho = 5;

    /// <summary>A column spells a base that this share of its residues have.</summary>
    private const float Majority = 0.7f;

    public static Layout Pack(byte[][] sets, Layout layout, Work work)
    {
        var counts = new BaseCounts(sets, layout, work);
        if (RunAligner.Realigned(sets, layout, counts, work) is { } better)
        {
            layout = better;
            counts = new BaseCounts(sets, layout, work);
        }
        byte[] letters = RepeatLetters(counts, layout);
        var rows = work.Map(sets.Length, null, row => Shifted(layout.Rows[row], sets[row], letters));
        return new Layout(layout.Width, rows).WithoutEmptyColumns();
    }

    /// <summary>The base of each column that lies in a repeat, and unknown for the others.</summary>
    [MethodImpl(Jit.Hot)]
    private static byte[] RepeatLetters(BaseCounts counts, Layout layout)
    {
        byte[] spelled = [.. Enumerable.Range(0, layout.Width).Select(column => counts.Spelled(column, Majority))];
        var letters = new byte[layout.Width];
        Array.Fill(letters, Letters.Unknown);
        for (int unit = 1; unit <= LongestUnit; unit++)
        {
            for (int column = unit, echo = 0; column <= spelled.Length; column++)
            {
                if (column < spelled.Length && spelled[column] == spelled[column - unit])
                {
                    echo++;
                    continue;
                }
                if (echo >= Math.Max(unit, ShortestEcho))
                {
                    Array.Copy(spelled, column - echo - unit, letters, column - echo - unit, echo + unit);
                }
                echo = 0;
            }
        }
        return letters;
    }

    /// <summary>
    /// Moves each inner gap left while the columns at its two ends spell the same, taking in gaps that it meets.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static Gaps Shifted(Gaps gaps, byte[] sets, byte[] letters)
    {
        var runs = gaps.Runs;
        var moved = new Stack<GapRun>();
        int before = gaps.Total;
        for (int run = runs.Length - 1; run >= 0; run--)
        {
            var (slot, length) = runs[run];
            before -= length;
            bool Echoes(int column) =>
                letters[column] != Letters.Unknown && letters[column] == letters[column + length];
            while (slot > 0 && slot < sets.Length && Echoes(slot + before - 1))
            {
                slot--;
                if (run > 0 && runs[run - 1].Slot == slot)
                {
                    before -= runs[--run].Length;
                    length += runs[run].Length;
                }
            }

            // It stops short of the repeat's start rather than inside a codon.
            while (
                slot > 0
                && slot < (moved.TryPeek(out var next) ? next.Slot : sets.Length) - 1
                && Phase.IsInside(sets[slot])
                && Echoes(slot + before)
            )
            {
                slot++;
            }
            moved.Push(new GapRun(slot, length));
        }
        var shifted = new Gaps.Builder(runs.Length);
        foreach (var (slot, length) in moved)
        {
            shifted.Add(slot, length);
        }
        return shifted.Build();
    }
}
