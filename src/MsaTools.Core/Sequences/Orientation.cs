using System.Collections;

namespace MsaTools;

/// <summary>Finds nucleotide records that run against the others, by the words that each direction shares with them.</summary>
internal static class Orientation
{
    private const int MostPooled = 200_000,
        MostAsked = 1000;

    /// <summary>The records to flip so that all agree with the majority, or with the first on a tie.</summary>
    public static bool[] Reversed(IReadOnlyList<Sequence> sequences, Alphabet alphabet = Alphabet.Auto)
    {
        bool mayDiffer =
            sequences.Count > 1
            && !StartAlike(sequences)
            && (alphabet == Alphabet.Auto ? Alphabets.Glance(sequences) : alphabet).IsNucleotide();
        return mayDiffer ? ByWords(sequences) : new bool[sequences.Count];
    }

    /// <summary>Spares the word count where every record shares a long word near its start with the first.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool StartAlike(IReadOnlyList<Sequence> sequences)
    {
        const int Word = 16,
            Reach = 400;
        var start = sequences[0].Residues.AsSpan(0, Math.Min(Reach, sequences[0].Residues.Length));
        for (int row = 1; row < sequences.Count; row++)
        {
            string text = sequences[row].Residues;
            for (int at = 0; ; at += Word)
            {
                if (at + Word > Math.Min(Reach, text.Length))
                {
                    return false;
                }

                // A run of one or two letters, such as N or A, says nothing of the direction.
                if (
                    text.AsSpan(at, Word) is var word
                    && start.IndexOf(word) >= 0
                    && word.ContainsAnyExcept(word[0], word[1], 'N')
                )
                {
                    break;
                }
            }
        }

        return true;
    }

    private static bool[] ByWords(IReadOnlyList<Sequence> sequences)
    {
        int[] order = [.. Enumerable.Range(0, sequences.Count).OrderByDescending(row => sequences[row].Length)];
        long pooled = Math.Max(
            sequences[order[0]].Length,
            Math.Min(MostPooled, sequences.Sum(sequence => (long)sequence.Length))
        );
        int length = Math.Clamp((int)Math.Log(pooled + 1, 4) + 3, 7, 14);
        var (pool, against, decided) = (
            new BitArray(1 << (2 * length)),
            new bool[order.Length],
            new bool[order.Length]
        );
        long room = MostPooled;

        // A second round lets records that matched nothing at first try the grown pool.
        foreach (int row in order.Concat(order).Where(row => !decided[row]))
        {
            string text = sequences[row].Residues;
            var (forward, backward) = Visit(
                text.AsSpan(Math.Max(0, (text.Length - MostAsked) / 2), Math.Min(text.Length, MostAsked)),
                length,
                pool,
                null
            );
            decided[row] = row == order[0] || Math.Abs(forward - backward) > 4 + (3 * Math.Sqrt(forward + backward));
            against[row] = decided[row] && backward > forward;
            if (decided[row] && room > 0)
            {
                Visit(text, length, pool, against[row]);
                room -= text.Length;
            }
        }
        int balance = (2 * against.Count(flag => flag)) - decided.Count(flag => flag);
        return balance > 0 || (balance == 0 && against[0])
            ? [.. against.Zip(decided, (flag, known) => known && !flag)]
            : against;
    }

    /// <summary>Counts the words of both strands that are in the pool, and adds those of one strand if asked to.</summary>
    [MethodImpl(Jit.Hot)]
    private static (int Forward, int Backward) Visit(
        ReadOnlySpan<char> text,
        int length,
        BitArray pool,
        bool? addReversed
    )
    {
        int word = 0,
            mate = 0,
            run = 0,
            forward = 0,
            backward = 0;
        foreach (char symbol in text)
        {
            int code = (symbol | 0x20) switch
            {
                'a' => 0,
                'c' => 1,
                'g' => 2,
                't' or 'u' => 3,
                _ => -1,
            };
            (word, mate, run) = (
                ((word << 2) | (code & 3)) & (pool.Length - 1),
                (mate >> 2) | ((~code & 3) << ((2 * length) - 2)),
                code < 0 ? 0 : run + 1
            );
            if (run >= length && addReversed is { } reversed)
            {
                pool[reversed ? mate : word] = true;
            }
            else if (run >= length)
            {
                (forward, backward) = (forward + (pool[word] ? 1 : 0), backward + (pool[mate] ? 1 : 0));
            }
        }
        return (forward, backward);
    }
}
