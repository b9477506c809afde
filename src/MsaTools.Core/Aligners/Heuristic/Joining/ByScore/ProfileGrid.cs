using System.Numerics;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>
/// The costs of aligning two profiles. A column pair's value is a weighted sum over the symbols of both.
/// </summary>
/// <remarks>Sums run in the same order in every lane, so the result does not depend on the vector width.</remarks>
internal abstract unsafe class ProfileGrid : GridCosts<int>
{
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

    protected ProfileGrid(Profile first, Profile second, int symbols)
        : base(first.Width, second.Width)
    {
        First = first;
        Second = second;
        _againstSecond = new nint[symbols];
        _reused = (long)symbols * second.Width > MostTabulated ? new nint[symbols] : null;
        _terms = (float**)Memory.Take<nint>(symbols);
        _shares = Memory.Take<float>(symbols);
        Row = Memory.Filled(Columns + 1 + Padding, 0);
    }

    protected Profile First { get; }

    protected Profile Second { get; }

    /// <summary>Where <see cref="GridCosts{T}.Matches"/> leaves its result.</summary>
    protected int* Row { get; }

    /// <summary>
    /// The cheapest path. Very large tables are searched in a band, which doubles until the cost stops falling.
    /// </summary>
    public Layout Align(Work work, Band? tube = null)
    {
        // So many cells take a few hundredths of a second.
        const long LargestWhole = 30_000_000;
        const int FirstMargin = 256;
        long Cost(Band band)
        {
            using var trial = Gotoh.Over(this, band, work);
            return trial.Cost();
        }
        int margin = (long)Rows * Columns <= LargestWhole ? int.MaxValue : FirstMargin;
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

    /// <summary>One symbol of the first profile against one of the second.</summary>
    protected abstract float Value(int symbol, int other);

    protected float* NewRow() => Memory.Filled(Columns + 1 + Padding, 0f);

    /// <summary>
    /// Readies <see cref="Sum"/> for position i and some columns, with its weights multiplied by a factor. Returns the
    /// number of terms.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    protected int Prepare(int i, int first, int last, float factor)
    {
        int terms = 0;
        foreach (var (symbol, weight) in First[i - 1])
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
    protected Vector<float> Sum(int terms, nint j)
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
            foreach (var (other, weight) in Second[column])
            {
                sum += weight * Value(symbol, other);
                total += weight;
            }
            row[column + 1] = sum / total;
        }
        return row;
    }
}
