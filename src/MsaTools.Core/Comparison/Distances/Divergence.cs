namespace MsaTools.Comparison.Distances;

/// <summary>
/// Counts over the columns in which two rows both have a residue, and it is known whether those differ.
/// </summary>
/// <param name="Matched">The columns.</param>
/// <param name="Different">Those in which the rows differ.</param>
/// <param name="Transitions">Those with A and G, or C and T.</param>
/// <param name="PurineTransitions">Those with A and G.</param>
internal readonly record struct Divergence(int Matched, int Different, int Transitions = 0, int PurineTransitions = 0)
{
    /// <summary>One minus identity; 1 where nothing is matched.</summary>
    public double Share => Matched == 0 ? 1 : (double)Different / Matched;

    /// <summary>
    /// An ambiguous base counts as a difference where it cannot stand for the other row's, and is else left out.
    /// </summary>
    /// <param name="first">The first row's symbols, in upper case, or gaps.</param>
    /// <param name="second">The second row's.</param>
    /// <param name="nucleotide">Whether T and U are one base, and N is unknown.</param>
    [MethodImpl(Jit.Hot)]
    public static Divergence Of(ReadOnlySpan<int> first, ReadOnlySpan<int> second, bool nucleotide)
    {
        const int Purines = 1 | 4;
        const int Pyrimidines = 2 | 8;
        int matched = 0;
        int different = 0;
        int transitions = 0;
        int purineTransitions = 0;
        for (int column = 0; column < first.Length; column++)
        {
            int a = first[column];
            int b = second[column];
            if (a == Symbols.Gap || b == Symbols.Gap)
            {
                continue;
            }
            int basesOfA = nucleotide ? Alphabets.Bases(a) : 0;
            int basesOfB = nucleotide ? Alphabets.Bases(b) : 0;
            if ((basesOfA & basesOfB) != 0 && !int.IsPow2(basesOfA | basesOfB))
            {
                continue;
            }
            bool areBases = basesOfA != 0 && basesOfB != 0;
            matched++;
            different += a != b && (basesOfA & basesOfB) == 0 ? 1 : 0;
            transitions += areBases && (basesOfA | basesOfB) is Purines or Pyrimidines ? 1 : 0;
            purineTransitions += areBases && (basesOfA | basesOfB) == Purines ? 1 : 0;
        }
        return new Divergence(matched, different, transitions, purineTransitions);
    }
}
