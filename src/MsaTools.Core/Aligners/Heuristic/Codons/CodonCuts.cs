namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>Cuts the rows of a coding region into codons, by the phases of their bases.</summary>
internal static class CodonCuts
{
    /// <summary>Where each codon starts, and last the length. Bases without a phase go in threes too.</summary>
    public static int[] Starts(byte[] row)
    {
        var starts = new List<int>();
        for (int i = 0; i < row.Length; i++)
        {
            var (before, own) = (i == 0 ? Phase.None : Phase.Of(row[i - 1]), Phase.Of(row[i]));
            bool isNew = own is Phase.Forward or Phase.Reverse || (own != Phase.None && own <= before);
            if (i == 0 || i - starts[^1] == 3 || isNew)
            {
                starts.Add(i);
            }
        }
        return [.. starts, row.Length];
    }

    /// <summary>
    /// Gives each row with a frameshift the phases of its columns. Its own reading tells only roughly where the shift
    /// is, and near its end may miss it.
    /// </summary>
    public static byte[][] WithShiftsAsDrafted(byte[][] rows, Layout draft)
    {
        int[][] columns = [.. Numbers.Range(rows.Length).Select(draft.Columns)];
        byte[] usual = UsualPhases(rows, columns, draft.Width);
        bool IsShifted(byte[] row, int[] at)
        {
            bool Differs(int i) =>
                (at[i] == 0 || at[i] == draft.Width - 1)
                && (Phase.Mask(Phase.Of(row[i])) & Phase.Mask(usual[at[i]])) == 0;
            return row.Length > 0 && (IsBroken(row) || Differs(0) || Differs(row.Length - 1));
        }
        return
        [
            .. rows.Zip(columns, (row, at) =>
                IsShifted(row, at) ? [.. row.Zip(at, (set, column) => Phase.On(set, usual[column]))] : row
            ),
        ];
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsBroken(byte[] row)
    {
        for (int i = 1; i < row.Length; i++)
        {
            var (before, own) = (Phase.Of(row[i - 1]), Phase.Of(row[i]));
            if (before == Phase.None || own == Phase.None || Phase.Offset(own) != (Phase.Offset(before) + 1) % 3)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>For each column, the phase that half of the coding rows have there, if any.</summary>
    [MethodImpl(Jit.Hot)]
    private static byte[] UsualPhases(byte[][] rows, int[][] columns, int width)
    {
        var counts = new int[width * Phase.Count];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int i = 0; i < rows[row].Length; i++)
            {
                byte phase = Phase.Of(rows[row][i]);
                counts[(columns[row][i] * Phase.Count) + phase] += phase == Phase.None ? 0 : 1;
            }
        }
        var usual = new byte[width];
        int most = counts.Max();
        for (int cell = 0; cell < counts.Length; cell++)
        {
            if (2 * counts[cell] > most)
            {
                usual[cell / Phase.Count] = (byte)(cell % Phase.Count);
            }
        }
        return usual;
    }
}
