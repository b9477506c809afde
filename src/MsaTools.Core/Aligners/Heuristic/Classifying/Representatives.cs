using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Classifying;

/// <summary>Finds the row that a sequence is most like, by the words that they share.</summary>
internal sealed class Representatives
{
    public const int None = -1;

    /// <summary>Enough rows for each sequence to find a near one.</summary>
    private const int MostRows = 1000;

    private readonly IReadOnlyList<Sequence> _rows;
    private readonly int[] _candidates;
    private readonly KmerIndex _index;

    public Representatives(IReadOnlyList<Sequence> rows, LetterCode code, Work work)
    {
        _rows = rows;
        _candidates = Numbers.Spaced(rows.Count, MostRows);
        int[] lengths = Array.ConvertAll(_candidates, row => rows[row].Length);
        _index = new KmerIndex(code, lengths.Max(), lengths.Length, (int)lengths.Average());
        Array.ForEach(work.Map(lengths.Length, null, place => _index.Words(rows[_candidates[place]])), _index.Add);
    }

    /// <summary>The row that covers most of a sequence's words, or <see cref="None"/>.</summary>
    /// <param name="sequence">The sequence.</param>
    /// <param name="doubt">By how many standard deviations the shared words must exceed chance.</param>
    /// <param name="suits">Given a row and its share of the words, whether it may be taken.</param>
    [MethodImpl(Jit.Hot)]
    public int Of(Sequence sequence, float doubt, Func<Sequence, float, bool>? suits = null)
    {
        float[] shares = _index.Shares(_index.Words(sequence), doubt);
        (int Row, float Covered) best = (None, 0);
        for (int place = 0; place < shares.Length; place++)
        {
            // A short row may share all its words and yet cover little of the sequence.
            var row = _rows[_candidates[place]];
            float covered = shares[place] * Math.Min(sequence.Length, row.Length);
            best =
                covered > best.Covered && suits?.Invoke(row, shares[place]) != false
                    ? (_candidates[place], covered)
                    : best;
        }
        return best.Row;
    }
}
