namespace MsaTools.Distances;

/// <summary>Counts over the columns in which two rows both have a residue, and it is known whether those differ.</summary>
internal readonly record struct Divergence(int Matched, int Different, int Transitions)
{
    /// <summary>Stands for rows too far apart for Kimura's formulas.</summary>
    public const double Saturated = 10;

    /// <summary>One minus identity; 1 where nothing is matched.</summary>
    public double Share => Matched == 0 ? 1 : (double)Different / Matched;

    /// <summary>Kimura's correction for proteins.</summary>
    public static double KimuraProtein(double share) => Corrected(1 - share - (0.2 * share * share));

    /// <param name="first">The first row's symbols, in upper case, or gaps.</param>
    /// <param name="second">The second row's.</param>
    /// <param name="nucleotide">Whether T and U are one base, and N is unknown.</param>
    [MethodImpl(Jit.Hot)]
    public static Divergence Of(ReadOnlySpan<int> first, ReadOnlySpan<int> second, bool nucleotide)
    {
        int matched = 0,
            different = 0,
            transitions = 0;
        for (int column = 0; column < first.Length; column++)
        {
            int a = first[column],
                b = second[column];
            if (a == Symbols.Gap || b == Symbols.Gap)
            {
                continue;
            }
            int basesOfA = nucleotide ? Alphabets.Bases(a) : 0;
            int basesOfB = nucleotide ? Alphabets.Bases(b) : 0;
            if ((basesOfA & basesOfB) != 0 && !int.IsPow2(basesOfA | basesOfB))
            {
                // N, or another code that may stand for the other row's base.
                continue;
            }
            matched++;
            different += a != b && (basesOfA & basesOfB) == 0 ? 1 : 0;
            transitions += (basesOfA, basesOfB) is (1, 4) or (4, 1) or (2, 8) or (8, 2) ? 1 : 0;
        }
        return new Divergence(matched, different, transitions);
    }

    /// <summary>Kimura's two-parameter distance for nucleotides, and his correction for anything else.</summary>
    public double Kimura(bool nucleotide)
    {
        if (!nucleotide || Matched == 0)
        {
            return KimuraProtein(Share);
        }
        double p = (double)Transitions / Matched,
            q = Share - p;
        return q >= 0.5 ? Saturated : Corrected(Math.Sqrt(Math.Max(0, 1 - (2 * p) - q) * Math.Sqrt(1 - (2 * q))));
    }

    private static double Corrected(double remaining) =>
        remaining >= 1 ? 0
        : remaining > 0 ? Math.Min(Saturated, -Math.Log(remaining))
        : Saturated;
}
