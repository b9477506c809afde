namespace Benchmarks;

/// <summary>
/// Judges alignments of real genomes, which have no known answer, by how few events they claim against a reference.
/// </summary>
public static class Parsimony
{
    /// <summary>
    /// Matches − 2 × substitutions − 6 × gaps, over A, C, G and T. End gaps are free, and so is a gap beside an N.
    /// </summary>
    /// <param name="reference">The reference's row.</param>
    /// <param name="rows">The other rows.</param>
    /// <param name="countsInsertions">
    /// False to see only the reference's columns, as an alignment of kept length does.
    /// </param>
    public static (long Score, long Gaps) Of(string reference, string[] rows, bool countsInsertions)
    {
        long score = 0;
        long gaps = 0;
        foreach (string row in rows)
        {
            var events = new System.Text.StringBuilder();
            for (int column = 0; column < row.Length; column++)
            {
                char theirs = char.ToUpperInvariant(reference[column]);
                char own = char.ToUpperInvariant(row[column]);
                if (theirs != '-' || (own != '-' && countsInsertions))
                {
                    events.Append(Kind(theirs, own));
                }
            }
            string inner = events.ToString().Trim('i', 'd');
            for (int start = 0, end; start < inner.Length; start = end)
            {
                for (end = start + 1; end < inner.Length && inner[end] == inner[start]; end++) { }
                score +=
                    (end - start)
                    * (
                        inner[start] == '=' ? 1
                        : inner[start] == 'x' ? -2
                        : 0
                    );
                gaps += inner[start] is 'i' or 'd' && inner[start - 1] != 'n' && inner[end] != 'n' ? 1 : 0;
            }
        }
        return (score - (6 * gaps), gaps);
    }

    private static char Kind(char theirs, char own) =>
        own == '-' ? 'd'
        : theirs == '-' ? 'i'
        : own is not ('A' or 'C' or 'G' or 'T') ? 'n'
        : own == theirs ? '='
        : 'x';
}
