using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Seeds;

/// <summary>Notices genomes that are circular, and were cut open at another place than the first.</summary>
internal static class RotationCheck
{
    private const int Shortest = 300;
    private const int Word = 20;
    private const int Tries = 5;
    private const string Unread = "NnXx?";

    /// <summary>So many rows are asked by their words, and so many of those that leave it open are chained.</summary>
    private const int MostAsked = 1000;
    private const int MostChained = 100;

    /// <summary>A smaller overhang is a ragged end. Of a longer one, so many bases are compared.</summary>
    private const int LeastOverhang = 100;
    private const int MostCompared = 2000;

    /// <summary>
    /// The score of a local match that chance does not reach, in so many bases of any usual composition.
    /// </summary>
    private const int SureScore = 60;

    private static readonly ScoringScheme ForDistantBases = new(
        new ScoringOptions
        {
            Objective = Objective.Maximize,
            Match = 2,
            Mismatch = -2,
            GapOpen = 6,
            GapExtend = 2,
        }
    );

    private enum Evidence
    {
        None,

        /// <summary>One starts earlier and the other ends later, as overlapping reads do too.</summary>
        Staggered,
        Turned,
    }

    public static void WarnIfTurned(IReadOnlyList<Sequence> sequences, string? source, Work work)
    {
        var turned = Turned(sequences, work);
        if (turned.Count > 0)
        {
            work.Warn(
                MsaWarning.CircularStart,
                $"{(source is null ? "" : source + ": ")}{Names.List(turned.Select(own => own.Name))} may be "
                    + $"circular, and start elsewhere than {Names.Quote(sequences[0].Name)}. "
                    + "-Circular rotates such records."
            );
        }
    }

    /// <summary>Some genomes whose start and end lie in the first one in the wrong order.</summary>
    public static List<Sequence> Turned(IReadOnlyList<Sequence> sequences, Work work)
    {
        var first = sequences[0];
        if (first.Length < Shortest || !Alphabets.Glance(sequences.Take(1)).IsNucleotide())
        {
            return [];
        }
        var index = new Lazy<SeedIndex>(() => new SeedIndex(LetterCode.Bases.Spell(first)));
        int chained = 0;
        Evidence Of(Sequence own) =>
            Math.Abs(own.Length - first.Length) >= first.Length / 10
                ? Evidence.None
                : ByWords(first.Residues, own.Residues)
                    ?? (chained++ < MostChained ? ByOverhangs(index.Value, first, own, work) : Evidence.None);
        var asked = Numbers
            .Spaced(sequences.Count, MostAsked)
            .Select(row => (Row: sequences[row], Evidence: Of(sequences[row])))
            .ToList();

        // Once one genome has shown that the set is circular, overhangs need not be alike.
        return asked.Exists(own => own.Evidence == Evidence.Turned)
            ? [.. asked.Where(own => own.Evidence != Evidence.None).Select(own => own.Row)]
            : [];
    }

    /// <summary>Null where the two are too distant for words to tell.</summary>
    private static Evidence? ByWords(string first, string own)
    {
        // Only a word that the first has once tells a place, as the ends of many linear genomes repeat each other.
        int? Shift(int start, int step)
        {
            for (int attempt = 0; attempt < Tries; attempt++, start += step)
            {
                var word = own.AsSpan(start, Word);
                int place = word.ContainsAny(Unread) ? -1 : first.AsSpan().IndexOf(word);
                if (place >= 0 && !first.AsSpan(place + 1).Contains(word, StringComparison.Ordinal))
                {
                    return place - start;
                }
            }
            return null;
        }
        return (Shift(0, Word), Shift(own.Length - Word, -Word)) is (int head, int tail)
                ? (head - tail > own.Length / 2 ? Evidence.Turned : Evidence.None)
            : Shift(own.Length / 2, Word) is > -LeastOverhang and < LeastOverhang ? Evidence.None
            : null;
    }

    /// <summary>Whether what one has before their common part is what the other has after it.</summary>
    private static Evidence ByOverhangs(SeedIndex index, Sequence first, Sequence own, Work work)
    {
        if (SeedChain.Of(index, LetterCode.Bases.Spell(own)) is not [var head, ..] chain)
        {
            return Evidence.None;
        }
        var (leading, trailing, before, after) =
            head.Diagonal > 0
                ? (own, first, head.Second, first.Length - chain[^1].FirstEnd)
                : (first, own, head.First, own.Length - chain[^1].SecondEnd);
        static Sequence Head(Sequence whole, int length) => whole.Slice(0, Math.Min(length, MostCompared));
        static Sequence Tail(Sequence whole, int length) =>
            whole.Slice(whole.Length - length, Math.Min(length, MostCompared));
        static Sequence Read(Sequence part) =>
            part.WithResidues(
                string.Concat(part.Residues.Where(symbol => !Unread.Contains(symbol, StringComparison.Ordinal)))
            );
        bool AreRelated(Sequence one, Sequence other) =>
            PairwiseAlignment.Local([Read(one), Read(other)], ForDistantBases, work).Score >= SureScore;

        // A linear genome with terminal repeats has its start again at its own end.
        bool Repeats(Sequence whole) =>
            Math.Min(MostCompared, whole.Length / 4) is var end && AreRelated(Head(whole, end), Tail(whole, end));
        return Math.Min(Math.Abs(head.Diagonal), after) < LeastOverhang ? Evidence.None
            : !AreRelated(Head(leading, before), Tail(trailing, after)) ? Evidence.Staggered
            : Repeats(leading) || Repeats(trailing) ? Evidence.None
            : Evidence.Turned;
    }
}
