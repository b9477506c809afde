namespace MsaTools.Text.Matching;

/// <summary>The log odds that two clusters of records are one thing, by the evidence of each column.</summary>
/// <remarks>
/// This is Fellegi and Sunter's model (1969), estimated as in Splink: u, the chance of each agreement between
/// strangers, from random pairs and from each value's frequency; and m, its chance in a match, by expectation
/// maximisation. That model takes the columns to be independent, so it would count a spouse's street, town and phone as
/// three proofs. Here a pair may also be relatives, who share each column with some chance, but never all columns.
/// Short tables say little, so each estimate is held near its usual value.
/// </remarks>
internal sealed class RecordModel
{
    private const int Levels = (int)Agreement.Blank;
    private const int Rounds = 15;

    /// <summary>More pairs do not make the estimates better, only later.</summary>
    private const int MostLearnedFrom = 20_000;

    /// <summary>The usual values count as so many pairs: of matches or relatives, and of strangers.</summary>
    private const double PriorPairs = 10;
    private const double PriorStrangers = 500;

    /// <summary>The chance of each <see cref="Agreement"/> in a match, and between strangers.</summary>
    private static readonly double[] UsualM = [0.70, 0.16, 0.075, 0.03, 0.015, 0.002, 0.008, 0.01];
    private static readonly double[] UsualU = [0.02, 0.003, 0.007, 0.005, 0.02, 0.005, 0.09, 0.85];

    /// <summary>
    /// The chance that relatives share a column: near ones, as in a household, and far ones, as in a town.
    /// </summary>
    private static readonly double[] UsualSharing = [0.75, 0.3];

    /// <summary>
    /// What relatives do not share may still be alike, as web01 and web02 are, or Ann Lee and Bo Lee.
    /// </summary>
    private const double OfKindred = 0.2;

    /// <summary>More rarely it looks like a slip or a part of the other, as Kenema and Yengema do.</summary>
    private const double OfSeemingSlip = 0.01;

    /// <summary>Relatives seldom share a given name or a date of birth.</summary>
    private const double PersonalSharing = 0.1;

    /// <summary>Beyond these chances, a column's disagreements are taken for relatives and not for errors.</summary>
    private const double MostSerial = 0.03;
    private const double MostReplaced = 0.2;

    private readonly CellTable _table;
    private readonly double _allPairs;

    /// <summary>For each column and level.</summary>
    private readonly double[][] _u;
    private double[][] _m;

    /// <summary>For each column, the share that is right of the seeming matches in which it is replaced.</summary>
    private readonly double[] _faith;

    /// <summary>How many pairs are matches, and then relatives of each kind.</summary>
    private double[] _pairs;

    /// <summary>For each kind of relatives, the chance that they share each column.</summary>
    private double[][] _sharing;
    private readonly double[][] _usualSharing;

    /// <param name="table">The distinct records.</param>
    /// <param name="near">The pairs that may be matches or relatives.</param>
    /// <param name="work">How to run.</param>
    public RecordModel(CellTable table, (int One, int Other)[] near, Work work)
    {
        CellComparison[][] Compare((int One, int Other)[] pairs) =>
            work.Map(pairs.Length, "Weighing columns", pair => table.Compare([pairs[pair].One], [pairs[pair].Other]));
        _table = table;
        double rows = table.Rows + CellTable.PriorRows;
        _allPairs = rows * (rows - 1) / 2;
        var random = Compare(SpreadPairs(table.Rows));
        _u = ForColumns(column => Shares(random, _ => 1, column, UsualU, PriorStrangers));
        _m = ForColumns(_ => UsualM);
        bool[] holdsNames = ForColumns(table.HoldsGivenNames);

        // A namesake shares all given names at once, so only the first counts.
        int given = Array.IndexOf(holdsNames, true);
        bool[] isPersonal = ForColumns(column => column == given || (given >= 0 && table.HoldsDates(column)));
        _sharing = _usualSharing = Array.ConvertAll(UsualSharing, usual =>
            ForColumns(column => isPersonal[column] ? PersonalSharing : usual)
        );

        // Relatives start as few, or they would take the matches that have an error in one column.
        _pairs = [rows / 2, .. UsualSharing.Select(_ => PriorPairs)];
        var sample = Compare(Numbers.Spaced(near, MostLearnedFrom));
        for (int round = 0; round < Rounds; round++)
        {
            Improve(sample, near.Length / Math.Max(1.0, sample.Length), work);
        }
        _faith = ForColumns(column => 1 - ((holdsNames[column] ? 1 : Suspicion(column)) * (1 - Faith(column))));
    }

    public double LogOdds(Cluster one, Cluster other)
    {
        const double Least = 1e-9;
        var cells = _table.Compare(one.Witnesses, other.Witnesses);
        double chance = _table.AreSame(one.Usual, other.Usual) ? 1 : Chances(cells)[0];
        for (int column = 0; column < cells.Length; column++)
        {
            chance *= cells[column].Level is Agreement.Partial or Agreement.Different ? _faith[column] : 1;
        }
        return QuickMath.Log((chance + Least) / (1 - chance + Least));
    }

    /// <summary>
    /// No count can tell a spouse from a match whose given name was replaced. So such errors are believed only as far
    /// as the other columns have them too.
    /// </summary>
    private double Faith(int column)
    {
        const double Leeway = 2;
        const double OfSpouses = 0.03;
        double Replaced(int own) => _m[own][(int)Agreement.Different];
        double elsewhere = Enumerable.Range(0, _table.Columns).Where(other => other != column).Average(Replaced);
        double seen = Replaced(column) + _m[column][(int)Agreement.Partial];
        return Math.Min(1, Leeway * elsewhere / (seen + OfSpouses));
    }

    /// <summary>
    /// From 0 to 1. Where the seeming matches mostly differ in a column, they are likelier neighbours, and that column
    /// is what tells them apart.
    /// </summary>
    private double Suspicion(int column)
    {
        const double Harmless = 0.25;
        double replaced = _m[column][(int)Agreement.Partial] + _m[column][(int)Agreement.Different];
        return Math.Max(0, (replaced - Harmless) / ((2 * MostReplaced) - Harmless));
    }

    /// <summary>Pairs at evenly spaced distances in the list, as neighbours in it are no fair sample.</summary>
    private static (int, int)[] SpreadPairs(int rows)
    {
        const double Golden = 0.6180339887498949;
        return (long)rows * (rows - 1) / 2 <= MostLearnedFrom
            ? [.. Numbers.Pairs(rows)]
            :
            [
                .. Numbers
                    .Range(MostLearnedFrom)
                    .Select(pair =>
                    {
                        int first = (int)((long)pair * rows / MostLearnedFrom);
                        return (first, (first + 1 + (int)(pair * Golden % 1 * (rows - 1))) % rows);
                    }),
            ];
    }

    /// <summary>The share of each level in a column, among weighted pairs of which neither is blank.</summary>
    private static double[] Shares(
        CellComparison[][] pairs,
        Func<int, double> weight,
        int column,
        double[] usual,
        double priorPairs
    )
    {
        var sums = new double[Levels + 1];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            sums[(int)pairs[pair][column].Level] += weight(pair);
        }

        // One pair of a series must not teach the model that such pairs are matches.
        sums[(int)Agreement.Serial] = Math.Max(0, sums[(int)Agreement.Serial] - 1);
        sums = [.. usual.Select((share, level) => (share * priorPairs) + sums[level])];
        double total = sums.Sum();
        return Array.ConvertAll(sums, sum => sum / total);
    }

    private T[] ForColumns<T>(Func<int, T> make) => [.. Enumerable.Range(0, _table.Columns).Select(make)];

    /// <summary>One round of expectation maximisation.</summary>
    private void Improve(CellComparison[][] sample, double scale, Work work)
    {
        double[][] chances = work.Map(sample.Length, null, pair => Chances(sample[pair]));
        double Sharing(int kind, int column)
        {
            double shared = PriorPairs * _usualSharing[kind][column];
            double total = PriorPairs;
            for (int pair = 0; pair < sample.Length; pair++)
            {
                var (ifShared, ifNot) = Likelihoods(sample[pair][column], column);
                double own = _sharing[kind][column] * ifShared;
                shared += chances[pair][kind + 1] * own / (own + ((1 - _sharing[kind][column]) * ifNot));
                total += chances[pair][kind + 1];
            }
            return shared / total;
        }
        _sharing = [.. _sharing.Select((_, kind) => ForColumns(column => Sharing(kind, column)))];
        _m = ForColumns(column =>
        {
            double[] m = Shares(sample, pair => chances[pair][0], column, UsualM, PriorPairs);
            for (int level = (int)Agreement.Serial; level < Levels; level++)
            {
                m[level] = Math.Min(m[level], level == (int)Agreement.Serial ? MostSerial : MostReplaced);
            }
            return m;
        });
        _pairs = [.. _pairs.Select((_, kind) => PriorPairs + (scale * chances.Sum(own => own[kind])))];
    }

    /// <summary>
    /// How much likelier than between strangers an agreement is, if the value is shared and if it is not.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private (double IfShared, double IfNot) Likelihoods(CellComparison cell, int column)
    {
        if (cell.Level == Agreement.Blank)
        {
            return (1, 1);
        }
        double m = _m[column][(int)cell.Level];
        double u = _u[column][(int)cell.Level];
        return cell.Level switch
        {
            Agreement.Same => (m / cell.Frequency, 1),

            // A slip in a common value proves no more than the value would.
            Agreement.Close or Agreement.Like => (
                Math.Min(m / u, 1 / cell.Frequency),
                1 + Math.Min(OfSeemingSlip / u, 1 / cell.Frequency)
            ),
            Agreement.Serial or Agreement.Partial => (m / u, 1 + (OfKindred / u)),
            _ => (m / u, 1),
        };
    }

    /// <summary>The chance that a pair is a match, and then that it is relatives of each kind.</summary>
    [MethodImpl(Jit.Hot)]
    private double[] Chances(CellComparison[] cells)
    {
        double[] odds = Array.ConvertAll(_pairs, pairs => pairs / _allPairs);
        double[] sharingAll = odds[1..];
        for (int column = 0; column < cells.Length; column++)
        {
            var (ifShared, ifNot) = Likelihoods(cells[column], column);
            odds[0] *= ifShared;
            for (int kind = 0; kind < _sharing.Length; kind++)
            {
                double sharing = _sharing[kind][column];
                odds[kind + 1] *= (sharing * ifShared) + ((1 - sharing) * ifNot);
                sharingAll[kind] *= sharing * ifShared;
            }
        }
        for (int kind = 0; kind < _sharing.Length; kind++)
        {
            odds[kind + 1] -= sharingAll[kind];
        }
        double total = 1 + odds.Sum();
        return Array.ConvertAll(odds, own => own / total);
    }
}
