using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>The stretches of a family that code for proteins, as a sample of aligned rows shows them.</summary>
internal sealed class ReadingFrames
{
    /// <summary>What each end of a coding stretch costs. A row's own end is a likelier place for it.</summary>
    private const float EdgeNats = 5;
    private const float RowEndDiscount = 2;

    /// <summary>What a codon earns by standing where the sample has one, and loses elsewhere.</summary>
    private const float GuidedNats = 0.5f;

    /// <summary>
    /// Another genetic code must explain a few rows so much better than the standard one, and read through a stop of
    /// that in each. Else a gene that merely avoids AGA and AGG would pass for mitochondrial.
    /// </summary>
    private const float OtherCodeNats = 4;
    private const int JudgedBases = 4000;

    /// <summary>A smaller share of a sample may seem to code by chance.</summary>
    private const double LeastShare = 0.05;

    private readonly CodingEvidence _evidence;
    private readonly int[] _rows;

    /// <summary>The phase of each base of each of those rows.</summary>
    private readonly byte[][] _phases;

    private ReadingFrames(CodingEvidence evidence, int[] rows, byte[][] phases, Layout layout)
    {
        _evidence = evidence;
        _rows = rows;
        _phases = phases;
        var votes = Votes(layout.Width, row => layout.Columns(row));
        var (all, coding, reverse) = (0L, 0L, 0L);
        for (int row = 0; row < rows.Length; row++)
        {
            int[] columns = layout.Columns(row);
            for (int i = 0; i < columns.Length; i++, all++)
            {
                bool isCoding = phases[row][i] != Phase.None && votes.Coding(columns[i]) > 0.5f;
                coding += isCoding ? 1 : 0;
                reverse += isCoding && phases[row][i] >= Phase.Reverse ? 1 : 0;
            }
        }
        Summary = new CodingSummary((double)coding / all, (double)reverse / Math.Max(1, coding), evidence.Code.Number);
    }

    public CodingSummary Summary { get; }

    /// <param name="sets">All rows, the longest last.</param>
    /// <param name="rows">The sample.</param>
    /// <param name="layout">Its alignment.</param>
    /// <param name="work">How to run.</param>
    /// <returns>Null where next to nothing codes.</returns>
    public static ReadingFrames? Find(byte[][] sets, int[] rows, Layout layout, Work work)
    {
        int[][] columns = [.. Numbers.Range(rows.Length).Select(row => layout.Columns(row))];
        byte[][] byColumn = work.Map(rows.Length, null, row =>
            Spread(Letters.Of(sets[rows[row]]), columns[row], layout.Width)
        );
        byte[][] Others(int row) =>
            [.. byColumn.Where((_, other) => other != row).Select(other => Gather(other, columns[row]))];
        (byte[] Phases, float Nats) Read(int row, CodingEvidence evidence)
        {
            var codons = evidence.Nats(sets[rows[row]], Others(row));
            foreach (var (position, nats) in CodingEvidence.OfGaps(layout, row))
            {
                for (int i = position; i < Math.Min(position + 3, columns[row].Length); i++)
                {
                    codons.Forward[i] += nats;
                    codons.Reverse[i] += nats;
                }
            }
            return Likeliest(codons);
        }

        int[] judges = Numbers.Spaced(rows.Length, 1 + (JudgedBases / layout.Width));
        float Fit(CodingEvidence own)
        {
            var readings = Array.ConvertAll(judges, row => Read(row, own));
            int rescued = judges.Zip(readings, (row, read) => own.Rescued(sets[rows[row]], read.Phases)).Sum();
            float nats = readings.Average(read => read.Nats);
            return own.Code.Number == GeneticCode.Standard ? nats
                : rescued >= judges.Length ? nats - OtherCodeNats
                : float.NegativeInfinity;
        }
        var evidence = GeneticCode.Common.Select(CodingEvidence.Of).MaxBy(Fit)!;
        var frames = new ReadingFrames(
            evidence,
            rows,
            work.Map(rows.Length, null, row => Read(row, evidence).Phases),
            layout
        );
        return frames.Summary.Share >= LeastShare ? frames : null;
    }

    /// <summary>Rows with each base's phase in its set. A row keeps its own frame where the draft breaks it.</summary>
    /// <param name="sets">The rows, which include the sample's at their places.</param>
    /// <param name="draft">Their alignment.</param>
    /// <param name="work">How to run.</param>
    public byte[][] Phased(byte[][] sets, Layout draft, Work work)
    {
        var votes = Votes(draft.Width, row => draft.Columns(_rows[row]));
        return work.Map(sets.Length, "Finding reading frames", row => Phased(sets[row], draft.Columns(row), votes));
    }

    /// <summary>The reading with the most nats, by Viterbi's method over the borders between codons.</summary>
    [MethodImpl(Jit.Hot)]
    private static (byte[] Phases, float Nats) Likeliest((float[] Forward, float[] Reverse) codons)
    {
        int length = codons.Forward.Length;
        float Edge(int i) => i < 3 || i > length - 3 ? EdgeNats - RowEndDiscount : EdgeNats;

        // For each border, the best reading that is outside a gene there, and the gene that it last left.
        var outside = new float[length + 1];
        var left = new (int Start, byte Phase)[length + 1];
        Span<(float Nats, int Start)> open = stackalloc (float, int)[6];
        open.Fill((float.NegativeInfinity, 0));
        for (int i = 1; i <= length; i++)
        {
            outside[i] = outside[i - 1];
            for (int strand = 0; strand < 2 && i >= 3; strand++)
            {
                ref var gene = ref open[(3 * strand) + (i % 3)];
                float started = outside[i - 3] - Edge(i - 3);
                gene = started > gene.Nats ? (started, i - 3) : gene;
                gene.Nats += (strand == 0 ? codons.Forward : codons.Reverse)[i - 3];
                if (gene.Nats - Edge(i) > outside[i])
                {
                    outside[i] = gene.Nats - Edge(i);
                    left[i] = (gene.Start, strand == 0 ? Phase.Forward : Phase.Reverse);
                }
            }
        }
        var phases = new byte[length];
        for (int end = length; end > 0; end = left[end].Phase == Phase.None ? end - 1 : left[end].Start)
        {
            // A row may start or end inside a codon.
            var (start, first) = left[end];
            for (int i = start < 3 ? 0 : start; first != Phase.None && i < (end > length - 3 ? length : end); i++)
            {
                phases[i] = (byte)(first + ((i + 3 - start) % 3));
            }
        }
        return (phases, outside[length]);
    }

    [MethodImpl(Jit.Hot)]
    private static byte[] Spread(byte[] letters, int[] columns, int width)
    {
        var spread = new byte[width];
        Array.Fill(spread, Letters.Unknown);
        for (int i = 0; i < columns.Length; i++)
        {
            spread[columns[i]] = letters[i];
        }
        return spread;
    }

    [MethodImpl(Jit.Hot)]
    private static byte[] Gather(byte[] byColumn, int[] columns)
    {
        var letters = new byte[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            letters[i] = byColumn[columns[i]];
        }
        return letters;
    }

    [MethodImpl(Jit.Hot)]
    private byte[] Phased(byte[] sets, int[] columns, PhaseVotes votes)
    {
        var (forward, reverse) = _evidence.Nats(sets, []);
        for (int i = 0; i < sets.Length; i++)
        {
            forward[i] += GuidedNats * votes.Lead(columns[i], Phase.Forward);
            reverse[i] += GuidedNats * votes.Lead(columns[i], Phase.Reverse);
        }
        byte[] phased = Likeliest((forward, reverse)).Phases;
        for (int i = 0; i < sets.Length; i++)
        {
            phased[i] = Phase.On(sets[i], phased[i]);
        }
        return phased;
    }

    [MethodImpl(Jit.Hot)]
    private PhaseVotes Votes(int width, Func<int, int[]> columnsOf)
    {
        var counts = new byte[(long)width * PhaseVotes.Stride];
        for (int row = 0; row < _rows.Length; row++)
        {
            int[] columns = columnsOf(row);
            for (int i = 0; i < columns.Length; i++)
            {
                counts[((long)columns[i] * PhaseVotes.Stride) + _phases[row][i]]++;
                counts[((long)columns[i] * PhaseVotes.Stride) + Phase.Count]++;
            }
        }
        return new PhaseVotes(counts);
    }

    /// <summary>For each column, how many sampled rows have each phase there, and how many have any base.</summary>
    private readonly struct PhaseVotes(byte[] counts)
    {
        public const int Stride = Phase.Count + 1;

        public float Coding(int column) => 1 - ((float)this[column, Phase.None] / this[column, Phase.Count]);

        /// <summary>From 1 if all have this phase to −1 if none has; 0 where no row of the sample has a base.</summary>
        [MethodImpl(Jit.Inline)]
        public float Lead(int column, byte phase) =>
            this[column, Phase.Count] is > 0 and int all ? (2f * this[column, phase] / all) - 1 : 0;

        private int this[int column, int phase] => counts[((long)column * Stride) + phase];
    }
}
