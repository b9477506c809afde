namespace MsaTools.Model.Sequences;

/// <summary>Tells short lower-case peptides from words, by the likelihood ratio of their pairs of letters.</summary>
/// <remarks>
/// Words alternate vowels and consonants, and join only certain consonants. Peptides join any two letters, and
/// hardly have B, J, O, U, X or Z. The weights are rough log ratios, in nats, of how often each has such a pair.
/// </remarks>
internal static class PeptideSpelling
{
    private const double OfOddConsonants = 2.6;
    private const double OfUsualConsonants = -0.3;
    private const double OfVowelAndConsonant = -0.6;
    private const double OfResidue = 0.15;
    private const double OfOtherLetter = -4;
    private const double OfAbbreviation = -4;

    /// <summary>Typed strings are far more often words, and short ones are often abbreviations.</summary>
    private const double Convincing = 2;
    private const double ConvincingAgainstHosts = 1.5;
    private const int Shortest = 8;

    private const string Vowels = "aeiouy";
    private const string NoResidues = "bjouxz";
    private const string UsualConsonants =
        "cc ch ck cl cr cs ct dd dl dm dr ds ff fl fr ft gg gh gl gn gr gs gt hm hr hs ht kl kn ks ld lf "
        + "lk ll lm lp ls lt lv "
        + "mm mn mp ms nc nd nf ng nk nl nn ns nt nv ph pl pp pr ps pt rc rd rf rg rk rl rm rn rp rr rs rt rv "
        + "sc sh sk sl sm sn sp sq ss st sw tc th tl tr ts tt tw wh wl wn wr ws";

    /// <summary>For each amino acid, how much commoner its letter is in proteins than in short labels of DNS.</summary>
    private static readonly double[] OfLetter =
    [
        -0.1,
        0,
        0.1,
        0.4,
        -1.2,
        2.3,
        0,
        1.0,
        0.1,
        -0.1,
        0.7,
        1.1,
        -0.8,
        0.8,
        -0.1,
        -0.4,
        -0.2,
        -0.4,
        0.7,
        1.3,
    ];

    private static readonly string[] Abbreviations = (
        "adm api app cdn crm ctrl ctx dev dhcp dmz dns esx ftp git ldap mail mgmt mgr nas net nfs ntp prd print "
        + "rds smtp sql srv ssh stg svc svr sys test tst vpn"
    ).Split(' ');

    public static bool Fits(IReadOnlyList<string> texts)
    {
        if (texts.All(text => text.Length < Shortest) || !texts.All(text => text.All(char.IsAsciiLetter)))
        {
            return false;
        }

        // Related strings repeat their pairs, which is no further evidence.
        var pairs = texts.Select(text => text.ToLowerInvariant()).SelectMany(text => text.Zip(text.Skip(1))).Distinct();
        return pairs.Sum(pair => Weight(pair.First, pair.Second)) >= Convincing
            && texts.Average(AgainstHostName) >= ConvincingAgainstHosts;
    }

    /// <summary>
    /// Abbreviations join any consonants too, but favour other letters, and are mostly the usual few.
    /// </summary>
    private static double AgainstHostName(string text) =>
        text.Sum(letter =>
            Alphabets.AminoAcids.IndexOf(char.ToUpperInvariant(letter)) is >= 0 and int residue
                ? OfLetter[residue]
                : OfOtherLetter
        ) + (OfAbbreviation * Abbreviations.Count(own => text.Contains(own, StringComparison.OrdinalIgnoreCase)));

    private static double Weight(char first, char second)
    {
        double ofPair =
            Vowels.Contains(first) != Vowels.Contains(second) ? OfVowelAndConsonant
            : Vowels.Contains(first) ? 0
            : UsualConsonants.Contains($"{first}{second}", StringComparison.Ordinal) ? OfUsualConsonants
            : OfOddConsonants;
        return NoResidues.Contains(first) || NoResidues.Contains(second) ? OfOtherLetter / 2 : ofPair + OfResidue;
    }
}
