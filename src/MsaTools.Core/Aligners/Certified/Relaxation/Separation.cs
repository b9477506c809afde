using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>Finds the inequalities that the flows break, among those whose residue Z lies in one row.</summary>
internal sealed class Separation
{
    /// <summary>The least step in a share, and the least violation, that is worth a look.</summary>
    private const float Noticed = 0.02f;

    /// <summary>Where a residue's flow is spread wide, only so many of its places are tried.</summary>
    private const int MostSteps = 6;

    /// <summary>For each pair of rows, so many third rows are tried at a time.</summary>
    private const int ThirdRows = 8;

    private readonly OrderFlows _flows;
    private readonly int[] _lengths;
    private readonly int _row;

    /// <summary>
    /// For each other row, the steps of all the residues of this one, and where each residue's start.
    /// </summary>
    private readonly (Step[] Steps, int[] Starts)[] _steps;

    private Separation(OrderFlows flows, int[] lengths, int row)
    {
        _flows = flows;
        _lengths = lengths;
        _row = row;
        _steps = [.. Enumerable.Range(0, lengths.Length).Select(other => other == row ? ([], []) : Steps(other))];
    }

    /// <summary>The most broken inequalities with Z in a row, and X and Y in a sample of the other rows.</summary>
    /// <param name="flows">The flows.</param>
    /// <param name="lengths">The rows' lengths.</param>
    /// <param name="weighs">Whether a pair has weight. One without cannot bear a penalty.</param>
    /// <param name="row">The row of Z.</param>
    /// <param name="most">How many to return at most.</param>
    /// <param name="seed">Picks the sample.</param>
    [MethodImpl(Jit.Hot)]
    public static Inequality[] Find(
        OrderFlows flows,
        int[] lengths,
        Func<int, int, bool> weighs,
        int row,
        int most,
        ulong seed
    )
    {
        var separation = new Separation(flows, lengths, row);
        List<(Inequality Inequality, float Violation)> found = [];
        int count = lengths.Length;
        for (int x = 0; x < count; x++)
        {
            int first = (int)(KeyHash.Then(KeyHash.Then(seed, (ulong)row), (ulong)x) % (ulong)count);
            foreach (int offset in Numbers.Spaced(count, ThirdRows))
            {
                int y = (first + offset) % count;
                if (x != y && x != row && y != row && weighs(x, y) && weighs(x, row) && weighs(y, row))
                {
                    separation.Add(x, y, found);
                }
            }
        }

        // Neighbours are often broken alike, and say the same. Chance spreads the choice over the rows.
        var entries = CollectionsMarshal.AsSpan(found);
        var ranks = new float[entries.Length];
        for (int i = 0; i < ranks.Length; i++)
        {
            float luck = (ushort)entries[i].Inequality.Hash(seed) / (float)ushort.MaxValue;
            ranks[i] = -entries[i].Violation * (1 + luck);
        }
        ranks.AsSpan().Sort(entries);
        return [.. found.Take(most).Select(entry => entry.Inequality)];
    }

    /// <summary>For each residue Z, adds the worst inequality with X and Y in two given rows.</summary>
    [MethodImpl(Jit.Hot)]
    private void Add(int rowX, int rowY, List<(Inequality Inequality, float Violation)> found)
    {
        var (stepsX, startsX) = _steps[rowX];
        var (stepsY, startsY) = _steps[rowY];
        for (int z = 0; z < _lengths[_row]; z++)
        {
            float worst = Noticed;
            var at = (X: -1, Y: -1);

            // X is best as late as its share allows, and Y as early.
            foreach (var beforeX in stepsX.AsSpan(startsX[z]..startsX[z + 1]))
            {
                foreach (var beforeY in stepsY.AsSpan(startsY[z]..startsY[z + 1]))
                {
                    float most = beforeX.Above - beforeY.Below;
                    if (most <= worst || beforeX.Next == 0 || beforeY.Next == _lengths[rowY])
                    {
                        continue;
                    }
                    float violation = most - _flows.Before(new(rowX, beforeX.Next - 1), new(rowY, beforeY.Next));
                    if (violation > worst)
                    {
                        worst = violation;
                        at = (beforeX.Next - 1, beforeY.Next);
                    }
                }
            }
            if (at.X >= 0)
            {
                found.Add((new Inequality(new(rowX, at.X), new(rowY, at.Y), new(_row, z)), worst));
            }
        }
    }

    /// <summary>The share of another row's residue that stands before Z falls along that row, from 1 to 0.</summary>
    [MethodImpl(Jit.Hot)]
    private (Step[], int[]) Steps(int other)
    {
        List<Step> steps = [];
        var starts = new int[_lengths[_row] + 1];
        for (int z = 0, first = 0; z < _lengths[_row]; z++)
        {
            float Share(int next) => next < _lengths[other] ? _flows.Before(new(other, next), new(_row, z)) : 0;
            while (Share(first) > 1 - Noticed)
            {
                first++;
            }
            float above = first == 0 ? 1 : Share(first - 1);
            for (int next = first; above >= Noticed; next++)
            {
                float below = Share(next);
                if (above - below > 0)
                {
                    steps.Add(new Step(next, above, below));
                }
                above = below;
            }
            Thin(steps, starts[z]);
            starts[z + 1] = steps.Count;
        }
        return ([.. steps], starts);
    }

    /// <summary>Keeps the steps that pass evenly spaced levels.</summary>
    private static void Thin(List<Step> steps, int start)
    {
        static int Level(float share) => (int)((share * MostSteps) + 0.5f);
        if (steps.Count - start <= MostSteps)
        {
            return;
        }
        int kept = start;
        for (int step = start; step < steps.Count; step++)
        {
            if (Level(steps[step].Above) != Level(steps[step].Below))
            {
                steps[kept++] = steps[step];
            }
        }
        CollectionsMarshal.SetCount(steps, kept);
    }

    /// <summary>A fall in the share, between the residue before <paramref name="Next"/> and that one.</summary>
    private readonly record struct Step(int Next, float Above, float Below);
}
