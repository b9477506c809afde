namespace MsaTools.Model.Alignments;

/// <summary>Guards the results for a set that <see cref="EncodedSet.SharesCodes"/>.</summary>
internal static class CodeClashes
{
    /// <summary>Refuses an alignment of some rows in which two different symbols with one code meet.</summary>
    public static void Refuse(EncodedSet set, Layout layout, IReadOnlyList<int>? rows = null)
    {
        if (!set.SharesCodes)
        {
            return;
        }
        var seen = new Dictionary<(int Column, ushort Code), int>();
        for (int place = 0; place < layout.Rows.Length; place++)
        {
            int row = rows?[place] ?? place;
            var sequence = set.Sequences[row];
            int[] symbols = Symbols.Of(sequence.Residues);
            int[] columns = layout.Columns(place);
            ushort[] codes = set.CodesOf(row);
            for (int i = 0; i < codes.Length; i++)
            {
                int symbol = set.Scheme.Fold(symbols[i], sequence.Vocabulary);
                if (!seen.TryAdd((columns[i], codes[i]), symbol) && seen[(columns[i], codes[i])] != symbol)
                {
                    throw Limits.Exceeded(
                        "For texts so unlike, the number of distinct words or lines",
                        Limits.DistinctSymbols
                    );
                }
            }
        }
    }
}
