namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>The likeliest way to cut a sequence into codons, given columns that its translation should match.</summary>
/// <remarks>
/// Viterbi's method over i bases and j columns, in nats:
///   Extra(i, j)   = max(Best(i − 3, j) − open, Extra(i − 3, j)) − extend − stop
///   Skipped(i, j) = max(Best(i, j − 1) − open, Skipped(i, j − 1)) − extend
///   Best(i, j)    = max of those, Best(i − 3, j − 1) + odds − stop, and Best(i − s, j or j − 1) − shift for s = 1, 2
/// Whatever lies before the first or after the last match pays no gap, and a short codon at an end is no frameshift.
/// With no columns, this finds the reading with the fewest stops and shifts. Each i has a band of j, and a byte a cell.
/// See Ranwez and others (2011), MACSE.
/// </remarks>
internal sealed class FrameSearch
{
    private const float Open = 3.5f;
    private const float Extend = 0.15f;
    private const float StopCost = 7;
    private const float RaggedEnd = 2.5f;

    /// <summary>
    /// Above one stop, so that a lone stop is read as one and not as two shifts; a reading without faults gives way
    /// less easily still.
    /// </summary>
    private const float ShiftCost = 9;
    private const float ShiftCostIfClean = 14;

    /// <summary>
    /// A cell's byte: the bases that Best took, whether it took a column, whether it is a gap, and which gaps go on.
    /// </summary>
    private const int BasesMask = 3;
    private const int TookColumn = 4;
    private const int IsGap = 8;
    private const int ExtraGoesOn = 16;
    private const int SkippedGoesOn = 32;

    /// <summary>A step reaches three bases back, so four rows of scores are kept.</summary>
    private const int RowsKept = 4;

    private readonly CodonReading _given;
    private readonly CodonProfile.Column[] _columns;
    private readonly float _shift;
    private readonly int[] _lows;
    private readonly byte[][] _moves;
    private readonly float[][] _best;
    private readonly float[][] _extra;

    private FrameSearch(CodonReading given, CodonProfile.Column[] columns)
    {
        float[][] Rows() =>
            [
                .. Enumerable
                    .Range(0, RowsKept)
                    .Select(_ => Enumerable.Repeat(float.NegativeInfinity, columns.Length + 1).ToArray()),
            ];
        _given = given;
        _columns = columns;
        _shift = given.IsClean ? ShiftCostIfClean : ShiftCost;
        _lows = new int[given.Sets.Length + 1];
        _moves = new byte[given.Sets.Length + 1][];
        _best = Rows();
        _extra = Rows();
    }

    public static CodonReading Alone(CodonReading given, Work work) =>
        given.IsClean ? given : Along(given, [], new int[given.Count], 0, work);

    /// <param name="given">The reading so far.</param>
    /// <param name="columns">The columns to match.</param>
    /// <param name="places">For each of the given codons, the columns before it.</param>
    /// <param name="margin">How many columns the search may stray from that.</param>
    /// <param name="work">For stopping.</param>
    public static CodonReading Along(
        CodonReading given,
        CodonProfile.Column[] columns,
        int[] places,
        int margin,
        Work work
    )
    {
        var search = new FrameSearch(given, columns);
        for (int i = 0, codon = 0; i <= given.Sets.Length; i++)
        {
            work.ThrowIfStopped();
            codon += codon < given.Count && given.Starts[codon + 1] == i ? 1 : 0;
            int low = codon == 0 ? 0 : places[codon - 1] - margin;
            int high = codon + 1 >= given.Count ? columns.Length : places[codon + 1] + margin + 1;
            search.Fill(i, Math.Max(0, low), Math.Min(columns.Length, high));
        }
        return given with { Starts = search.Trace() };
    }

    [MethodImpl(Jit.Hot)]
    private void Fill(int i, int low, int high)
    {
        byte[] sets = _given.Sets;
        float[] best = _best[i % RowsKept];
        float[] extra = _extra[i % RowsKept];
        if (i >= RowsKept)
        {
            Array.Fill(best, float.NegativeInfinity, _lows[i - RowsKept], _moves[i - RowsKept].Length);
            Array.Fill(extra, float.NegativeInfinity, _lows[i - RowsKept], _moves[i - RowsKept].Length);
        }
        _lows[i] = low;
        byte[] moves = _moves[i] = new byte[high - low + 1];
        if (i == 0)
        {
            Array.Fill(best, 0, low, moves.Length);
            return;
        }
        var codon = i < 3 ? default : sets.AsSpan(i - 3, 3);
        char letter = i < 3 ? GeneticCode.Unknown : _given.Code.Translate(codon);
        int index = CodonProfile.Letters.IndexOf(letter, StringComparison.Ordinal);
        float stop = letter == GeneticCode.Stop && i + 3 <= sets.Length ? StopCost : 0;
        float[] bestBefore = _best[(i + RowsKept - 3) % RowsKept];
        float[] extraBefore = _extra[(i + RowsKept - 3) % RowsKept];
        float skipped = float.NegativeInfinity;
        for (int j = low; j <= high; j++)
        {
            bool isFlank = j == 0 || j == _columns.Length;
            float opened = bestBefore[j] - (isFlank ? 0 : Open);
            int goesOn = extraBefore[j] > opened ? ExtraGoesOn : 0;
            extra[j] = (goesOn != 0 ? extraBefore[j] : opened) - (isFlank ? 0 : Extend) - stop;
            var choice = new Choice(extra[j], IsGap | 3);
            if (j > 0)
            {
                choice.Offer(
                    bestBefore[j - 1] + _columns[j - 1][index] + _columns[j - 1].Bases(codon, 0) - stop,
                    TookColumn | 3
                );
            }
            for (int bases = 1; bases <= Math.Min(2, i); bases++)
            {
                float[] before = _best[(i - bases) % RowsKept];
                float cost = i == bases || i == sets.Length ? RaggedEnd : _shift;
                choice.Offer(before[j] - cost, bases);
                // The bases' own worth is at most a nat, and is looked up only where it could matter.
                if (j > 0 && before[j - 1] - cost + 1 > choice.Score)
                {
                    var part = sets.AsSpan(i - bases, bases);
                    float worth = Math.Max(_columns[j - 1].Bases(part, 0), _columns[j - 1].Bases(part, 3 - bases));
                    choice.Offer(before[j - 1] - cost + worth, TookColumn | bases);
                }
            }
            if (j > low)
            {
                bool isEnd = i == sets.Length;
                opened = best[j - 1] - (isEnd ? 0 : Open);
                goesOn |= skipped > opened ? SkippedGoesOn : 0;
                skipped = (skipped > opened ? skipped : opened) - (isEnd ? 0 : Extend);
                choice.Offer(skipped, IsGap | TookColumn);
            }
            best[j] = choice.Score;
            moves[j - low] = (byte)(choice.Move | goesOn);
        }
    }

    private int[] Trace()
    {
        List<int> starts = [_given.Sets.Length];
        int gap = 0;
        for (int i = _given.Sets.Length, j = _columns.Length; i > 0; )
        {
            int cell = _moves[i][j - _lows[i]];
            int move = gap != 0 ? gap : cell & (IsGap | TookColumn | BasesMask);
            bool goesOn = (move & IsGap) != 0 && (cell & ((move & TookColumn) != 0 ? SkippedGoesOn : ExtraGoesOn)) != 0;
            gap = goesOn ? move : 0;
            j -= (move & TookColumn) != 0 ? 1 : 0;
            i -= move & BasesMask;
            if (i < starts[^1])
            {
                starts.Add(i);
            }
        }
        starts.Reverse();
        return [.. starts];
    }

    private record struct Choice(float Score, int Move)
    {
        [MethodImpl(Jit.Inline)]
        public void Offer(float score, int move)
        {
            if (score > Score)
            {
                Score = score;
                Move = move;
            }
        }
    }
}
