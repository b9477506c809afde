using System.Numerics;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>The mean cost of a row of one profile against a row of the other.</summary>
/// <remarks>
/// Substitutions and extensions are exact. Counting openings exactly is NP-hard, so, as in MAFFT, half of one is
/// charged at each end of a new gap, less the share of rows whose own gap starts or ends there. For two sequences that
/// is exact too. Sums run in the same order in every lane, so the result does not depend on the vector width.
/// </remarks>
internal sealed unsafe class SumOfPairsGrid : GridCosts<int>
{
    public const int UsualBits = 8;

    private const long MostTabulated = 1 << 22;

    /// <summary>
    /// For each symbol, once it is needed, a row of its mean value against each column of the second profile.
    /// </summary>
    private readonly nint[] _againstSecond;

    /// <summary>
    /// With too many symbols to keep a row for each, as lines have: the rows that each position fills afresh.
    /// </summary>
    private readonly nint[]? _reused;

    /// <summary>Those rows for the symbols of the first profile's present column, and their weights.</summary>
    private readonly float** _terms;
    private readonly float* _shares;

    private readonly Profile _first;
    private readonly Profile _second;
    private readonly int* _row;
    private readonly CostTable _costs;
    private readonly float _scale;

    /// <summary>
    /// Of the second profile, by column from 1: its occupancy, and what a residue pays against its gaps.
    /// </summary>
    private readonly float* _occupancy;
    private readonly float* _gapCost;

    [MethodImpl(Jit.Hot)]
    public SumOfPairsGrid(Profile first, Profile second, CostTable costs, int mostBits = UsualBits)
        : base(first.Width, second.Width)
    {
        _first = first;
        _second = second;
        _againstSecond = new nint[costs.Size];
        _reused = (long)costs.Size * second.Width > MostTabulated ? new nint[costs.Size] : null;
        _terms = (float**)Memory.Take<nint>(costs.Size);
        _shares = Memory.Take<float>(costs.Size);
        _row = Memory.Filled(Columns + 1 + Padding, 0);
        _costs = costs;

        // Mean costs are fractions. They are scaled by as many bits as the longest path leaves room for.
        double longestPath = (Rows + Columns + 2.0) * Math.Max(1, costs.LargestStep);
        _scale = (float)Math.ScaleB(1, Math.Min(mostBits, Math.ILogB(Gotoh.LargestNarrowCost / longestPath)));
        _occupancy = NewRow();
        _gapCost = NewRow();
        for (int column = 0; column < Columns; column++)
        {
            _occupancy[column + 1] = second.Occupancy(column);
            _gapCost[column + 1] = OwnGaps(second, column);
        }
    }

    /// <summary>
    /// The cheapest path. Very large tables are searched in a band, which doubles until the cost stops falling.
    /// </summary>
    public Layout Align(Work work, Band? tube = null)
    {
        const int FirstMargin = 256;
        long Cost(Band band)
        {
            using var trial = Gotoh.Over(this, band, work);
            return trial.Cost();
        }
        int margin = (long)Rows * Columns <= Planner.MostUnbandedCells ? int.MaxValue : FirstMargin;
        var band = tube ?? Band.Around(Rows, Columns, margin);
        for (long cost = band.IsWhole || tube is not null ? 0 : Cost(band); !band.IsWhole && tube is null; margin *= 2)
        {
            var wider = Band.Around(Rows, Columns, 2L * margin);
            long widerCost = Cost(wider);
            if (widerCost == cost)
            {
                break;
            }
            band = wider;
            cost = widerCost;
        }
        using var sweep = Gotoh.Over(this, band, work);
        return sweep.Align().Path;
    }

    [MethodImpl(Jit.Hot)]
    public override int* Matches(int i, int first, int last)
    {
        int terms = Prepare(i, first, last, _scale / _first.Weight);
        Vector<float> residues = new(_first.Occupancy(i - 1) * _scale);
        Vector<float> gaps = new(OwnGaps(_first, i - 1) * _scale);
        Vector<float> half = new(0.5f);
        for (nint j = first; j <= last; j += Vector<float>.Count)
        {
            var cost = ((Sum(terms, j) + gaps) * Vector.Load(_occupancy + j)) + (residues * Vector.Load(_gapCost + j));
            Vector.ConvertToInt32(Vector.Floor(cost + half)).Store(_row + j);
        }
        return _row;
    }

    public override GapCost<int> FirstAgainstGap(int i, bool atEnd) => Gap(_first, i - 1, atEnd);

    public override GapCost<int> SecondAgainstGap(int j, bool atEnd) => Gap(_second, j - 1, atEnd);

    /// <summary>What a residue pays against the gaps that a column has already.</summary>
    private float OwnGaps(Profile profile, int column) =>
        ((profile.Coverage(column) - profile.Occupancy(column)) * _costs.Extend)
        + ((1 - profile.Coverage(column)) * _costs.EndExtend);

    [MethodImpl(Jit.Hot)]
    private GapCost<int> Gap(Profile profile, int column, bool atEnd)
    {
        float halfOpen = (atEnd ? _costs.EndOpen : _costs.Open) * _scale / 2;
        float extend = (atEnd ? _costs.EndExtend : _costs.Extend) * _scale;
        return new(
            (int)((halfOpen * (1 - profile.GapStarts(column))) + 0.5f),
            (int)((extend * profile.Occupancy(column)) + 0.5f),
            (int)((halfOpen * (1 - profile.GapEnds(column))) + 0.5f)
        );
    }

    private float* NewRow() => Memory.Filled(Columns + 1 + Padding, 0f);

    /// <summary>
    /// Readies <see cref="Sum"/> for position i and some columns, with its weights multiplied by a factor. Returns the
    /// number of terms.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private int Prepare(int i, int first, int last, float factor)
    {
        int terms = 0;
        foreach (var (symbol, weight) in _first[i - 1])
        {
            _terms[terms] =
                _reused is null && _againstSecond[symbol] != 0 ? (float*)_againstSecond[symbol]
                : _reused is null ? Tabulate(symbol, 1, Columns, ref _againstSecond[symbol])
                : Tabulate(symbol, Math.Max(1, first), last, ref _reused[terms]);
            _shares[terms++] = weight * factor;
        }
        return terms;
    }

    /// <summary>The values from column j on, with the second profile's residues weighing 1 in each column.</summary>
    [MethodImpl(Jit.Inline)]
    private Vector<float> Sum(int terms, nint j)
    {
        float** rows = _terms;
        float* shares = _shares;
        var sum = Vector<float>.Zero;
        for (int term = 0; term < terms; term++)
        {
            sum += Vector.Load(rows[term] + j) * new Vector<float>(shares[term]);
        }
        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private float* Tabulate(int symbol, int first, int last, ref nint kept)
    {
        float* row = kept == 0 ? NewRow() : (float*)kept;
        kept = (nint)row;
        for (int column = first - 1; column < Math.Min(last, Columns); column++)
        {
            float sum = 0;
            float total = float.Epsilon;
            foreach (var (other, weight) in _second[column])
            {
                sum += weight * _costs[symbol, other];
                total += weight;
            }
            row[column + 1] = sum / total;
        }
        return row;
    }
}
