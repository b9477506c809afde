namespace MsaTools.Text.Matching;

/// <summary>One step of Newton's method for a conditional logit, with a normal prior on its weights.</summary>
internal sealed class NewtonStep
{
    private readonly MatchModel _model;
    private readonly int _size;
    private readonly double[] _gradient;

    /// <summary>The negated Hessian; only its lower triangle is filled.</summary>
    private readonly double[][] _curvature;

    /// <param name="model">Where to step from.</param>
    /// <param name="prior">The prior's mean.</param>
    /// <param name="precision">The prior's precision.</param>
    public NewtonStep(MatchModel model, MatchModel prior, double precision)
    {
        _model = model;
        _size = model.Weights.Length;
        _gradient = new double[_size];
        _curvature = new double[_size][];
        for (int sign = 0; sign < _size; sign++)
        {
            _gradient[sign] = precision * (prior.Weights[sign] - model.Weights[sign]);
            _curvature[sign] = new double[sign + 1];
            _curvature[sign][sign] = precision;
        }
    }

    /// <summary>Adds an observation: each candidate's share of the truth. The rest of it is for no partner.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(ComparisonVectors vectors, double[] truth, double weight)
    {
        const double Negligible = 1e-4;
        double[] chances = _model.Chances(vectors);
        Span<double> mean = stackalloc double[_size];
        Span<double> own = stackalloc double[_size];
        mean.Clear();
        for (int rival = 0; rival < chances.Length; rival++)
        {
            bool counts = chances[rival] > Negligible;
            for (int sign = 0; sign < _size; sign++)
            {
                own[sign] = vectors.Signs[rival][sign];
                mean[sign] += counts ? chances[rival] * own[sign] : 0;
                _gradient[sign] += weight * (truth[rival] - chances[rival]) * own[sign];
            }
            AddSquare(counts ? own : [], weight * chances[rival]);
        }
        AddSquare(mean, -weight);
    }

    /// <summary>Solves for the step by Cholesky's method, and returns the weights after it.</summary>
    public double[] Take()
    {
        // Far from the optimum the curvature is a poor guide.
        const double LongestMove = 2;
        double[][] factor = _curvature;
        double[] move = _gradient;
        for (int row = 0; row < _size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double rest = factor[row][column];
                for (int k = 0; k < column; k++)
                {
                    rest -= factor[row][k] * factor[column][k];
                }
                factor[row][column] = column == row ? Math.Sqrt(rest) : rest / factor[column][column];
                move[row] -= column < row ? factor[row][column] * move[column] : 0;
            }
            move[row] /= factor[row][row];
        }
        for (int row = _size - 1; row >= 0; row--)
        {
            for (int later = row + 1; later < _size; later++)
            {
                move[row] -= factor[later][row] * move[later];
            }
            move[row] /= factor[row][row];
        }
        double scale = LongestMove / Math.Max(LongestMove, move.Max(Math.Abs));
        return [.. _model.Weights.Zip(move, (weight, change) => weight + (scale * change))];
    }

    [MethodImpl(Jit.Inline)]
    private void AddSquare(ReadOnlySpan<double> vector, double weight)
    {
        for (int row = 0; row < vector.Length; row++)
        {
            double[] cells = _curvature[row];
            for (int column = 0; column < cells.Length && vector[row] != 0; column++)
            {
                cells[column] += weight * vector[row] * vector[column];
            }
        }
    }
}
