namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>What the aligned rows have in each column of codons, to read one of them against the others.</summary>
internal sealed class CodonProfile
{
    public const string Letters = "ACDEFGHIKLMNPQRSTVWY*X";

    /// <summary>A row whose reading is in doubt says little about the others.</summary>
    private const float DoubtfulWeight = 0.1f;

    /// <summary>A column that less of the others' weight has is left out.</summary>
    private const float LeastOccupancy = 0.25f;

    /// <summary>Nats for a point of BLOSUM62, and for a base that all other rows share.</summary>
    private const float NatsPerPoint = 0.3f;
    private const float NatsPerBase = 0.3f;

    /// <summary>
    /// A column's sums: the odds of each letter, the weight of each base at each of three places, and the whole weight.
    /// </summary>
    private const int BasesAt = 22;
    private const int WeightAt = BasesAt + 12;
    private const int Stride = WeightAt + 1;

    private static readonly float[] Odds = OddsOf(SubstitutionMatrix.Named("BLOSUM62")!);

    private readonly CodonReading[] _readings;
    private readonly Layout _layout;
    private readonly float[] _weights;
    private readonly float _total;
    private readonly float[] _sums;

    public CodonProfile(CodonReading[] readings, Layout layout, Work work)
    {
        _readings = readings;
        _layout = layout;
        _weights = Array.ConvertAll(readings, reading => reading.IsClean ? 1 : DoubtfulWeight);
        _total = _weights.Sum();
        _sums = new float[layout.Width * Stride];
        for (int row = 0; row < readings.Length; row++)
        {
            work.ThrowIfStopped();
            Add(_sums, row, _weights[row]);
        }
    }

    /// <summary>
    /// The log-odds of the other rows' columns, and for each of the row's codons the number of those before it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (Column[] Columns, int[] Places) Without(int row)
    {
        float[] sums = [.. _sums];
        Add(sums, row, -_weights[row]);
        var columns = new List<Column>();
        var before = new int[_layout.Width];
        float least = Math.Max(LeastOccupancy * (_total - _weights[row]), DoubtfulWeight / 2);
        for (int column = 0; column < before.Length; column++)
        {
            before[column] = columns.Count;
            var own = sums.AsSpan(column * Stride, Stride);
            if (own[WeightAt] >= least)
            {
                var nats = new float[WeightAt];
                for (int slot = 0; slot < nats.Length; slot++)
                {
                    float share = own[slot] / own[WeightAt];
                    nats[slot] = slot < BasesAt ? QuickMath.Log(Math.Max(share, 0.01f)) : NatsPerBase * (share - 0.25f);
                }
                columns.Add(new Column(nats));
            }
        }
        return ([.. columns], Array.ConvertAll(_layout.Columns(row), column => before[column]));
    }

    /// <summary>Where in its column a short codon agrees best with the other rows.</summary>
    public int Offset(int column, ReadOnlySpan<byte> sets)
    {
        var weights = new Column(_sums[(column * Stride)..((column + 1) * Stride)]);
        return sets.Length == 1 && weights.Bases(sets, 2) > Math.Max(weights.Bases(sets, 0), weights.Bases(sets, 1)) ? 2
            : weights.Bases(sets, 1) > weights.Bases(sets, 0) ? 1
            : 0;
    }

    private static float[] OddsOf(SubstitutionMatrix matrix) =>
        [
            .. Letters.SelectMany(one =>
                Letters.Select(other =>
                    one == GeneticCode.Unknown || other == GeneticCode.Unknown
                        ? 1
                        : QuickMath.Exp(
                            NatsPerPoint * (float)matrix[matrix.IndexOf(one, false), matrix.IndexOf(other, false)]
                        )
                )
            ),
        ];

    [MethodImpl(Jit.Hot)]
    private void Add(float[] sums, int row, float weight)
    {
        var reading = _readings[row];
        int[] columns = _layout.Columns(row);
        for (int codon = 0; codon < columns.Length; codon++)
        {
            var sets = reading[codon];
            if (sets.Length < 3)
            {
                continue;
            }
            var own = sums.AsSpan(columns[codon] * Stride, Stride);
            int letter = Letters.IndexOf(reading.Letter(codon), StringComparison.Ordinal);
            for (int other = 0; other < BasesAt; other++)
            {
                own[other] += weight * Odds[(letter * BasesAt) + other];
            }
            for (int place = 0; place < 3; place++)
            {
                if (Comparison.Seeds.Letters.Of(sets[place]) is var sure and not Comparison.Seeds.Letters.Unknown)
                {
                    own[BasesAt + (4 * place) + sure] += weight;
                }
            }
            own[WeightAt] += weight;
        }
    }

    internal readonly struct Column(float[] values)
    {
        /// <summary>For a letter by its index in <see cref="Letters"/>.</summary>
        public float this[int letter] => values[letter];

        /// <summary>For some bases, the first of them at a place in the codon.</summary>
        [MethodImpl(Jit.Inline)]
        public float Bases(ReadOnlySpan<byte> sets, int offset)
        {
            float sum = 0;
            for (int place = 0; place < sets.Length; place++)
            {
                byte sure = Comparison.Seeds.Letters.Of(sets[place]);
                sum += sure == Comparison.Seeds.Letters.Unknown ? 0 : values[BasesAt + (4 * (offset + place)) + sure];
            }
            return sum;
        }
    }
}
