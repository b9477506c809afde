namespace MsaTools.Text.Matching;

/// <summary>The distinct texts that are taken for one thing so far, by their numbers.</summary>
internal sealed class Cluster(int text, int rows)
{
    /// <summary>So many members speak for a cluster, so that comparing two takes a constant time.</summary>
    private const int MostWitnesses = 8;

    public List<int> Members { get; } = [text];

    /// <summary>The most usual members. Texts are numbered from the most usual, so these are the lowest.</summary>
    public int[] Witnesses { get; private set; } = [text];

    public int Usual => Witnesses[0];

    /// <summary>How many inputs have one of its texts.</summary>
    public int Rows { get; private set; } = rows;

    /// <summary>The log odds of the least certain merge that made it.</summary>
    public double WeakestLink { get; private set; } = double.PositiveInfinity;

    public void Absorb(Cluster other, double logOdds)
    {
        Members.AddRange(other.Members);
        Witnesses = [.. Witnesses.Concat(other.Witnesses).Order().Take(MostWitnesses)];
        Rows += other.Rows;
        WeakestLink = Math.Min(logOdds, Math.Min(WeakestLink, other.WeakestLink));
    }
}
