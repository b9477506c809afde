using System.Collections;

namespace MsaTools.Comparison.Seeds;

/// <summary>
/// Finds nucleotide records that run against the others, by the words that each direction shares with them.
/// </summary>
internal sealed class Orientation
{
    private const int MostPooled = 200_000;
    private const int MostAsked = 1000;

    /// <summary>Each round takes in at least one more link of a chain of reads, in each direction.</summary>
    private const int MostRounds = 100;

    private readonly IReadOnlyList<Sequence> _sequences;
    private readonly int _wordLength;

    /// <summary>The words of the first records decided, and their letters, all in one direction.</summary>
    private readonly BitArray _words;
    private readonly List<byte> _letters = [];
    private readonly bool?[] _isAgainst;

    private Orientation(IReadOnlyList<Sequence> sequences)
    {
        _sequences = sequences;
        long total = sequences.Sum(sequence => (long)sequence.Length);
        long pooled = Math.Max(sequences.Max(sequence => sequence.Length), Math.Min(MostPooled, total));
        _wordLength = Math.Clamp((int)(long.Log2(pooled + 1L) / 2) + 3, 7, 14);
        _words = new BitArray(1 << (2 * _wordLength));
        _isAgainst = new bool?[sequences.Count];
    }

    /// <summary>The records to flip so that all agree with the majority, or with the first on a tie.</summary>
    /// <param name="sequences">The records.</param>
    /// <param name="alphabet">Only nucleotides have a direction.</param>
    /// <param name="settled">
    /// So many of the first records stay as they are, and the others must agree with them.
    /// </param>
    public static bool[] Reversed(IReadOnlyList<Sequence> sequences, Alphabet alphabet = Alphabet.Auto, int settled = 0)
    {
        bool mayDiffer =
            sequences.Count > 1
            && !RunAlike(sequences)
            && (alphabet == Alphabet.Auto ? Alphabets.Glance(sequences) : alphabet).IsNucleotide();
        return mayDiffer ? new Orientation(sequences).Decide(settled) : new bool[sequences.Count];
    }

    /// <summary>For distances, which flip nothing. Barcodes are left out, and so is the rest of a large set.</summary>
    public static void WarnIfMixed(IReadOnlyList<Sequence> sequences, string? source, Work work)
    {
        const int MostChecked = 2000;
        const int ShortestChecked = 100;
        Sequence[] some = [.. sequences.Take(MostChecked).Where(sequence => sequence.Length >= ShortestChecked)];
        bool[] reversed = Reversed(some);
        if (Array.IndexOf(reversed, true) >= 0)
        {
            const string Advice = "Pipe them through Invoke-ProgressiveAlignment -AdjustDirection first.";
            Warn(some.Where((_, row) => reversed[row]), source, work, Advice);
        }
    }

    public static void Warn(
        IEnumerable<Sequence> reversed,
        string? source,
        Work work,
        string advice = "-AdjustDirection flips such records."
    ) =>
        work.Warn(
            MsaWarning.ReverseStrand,
            $"{(source is null ? "" : source + ": ")}{Names.List(reversed.Select(sequence => sequence.Name))} "
                + $"may be reverse-complemented. {advice}"
        );

    /// <summary>Spares the word count where every record shares a long word near its middle with the first.</summary>
    /// <remarks>The ends would not do: those of many genomes are inverted repeats.</remarks>
    [MethodImpl(Jit.Hot)]
    private static bool RunAlike(IReadOnlyList<Sequence> sequences)
    {
        const int Word = 16;
        const int Reach = 400;
        static ReadOnlySpan<char> Middle(string text, int length) =>
            text.Length > length ? text.AsSpan((text.Length - length) / 2, length) : text;
        var middle = Middle(sequences[0].Residues, 2 * Reach);
        for (int row = 1; row < sequences.Count; row++)
        {
            for (var rest = Middle(sequences[row].Residues, Reach); ; rest = rest[Word..])
            {
                if (rest.Length < Word)
                {
                    return false;
                }

                // A run of one or two letters, such as N or A, says nothing of the direction.
                var word = rest[..Word];
                if (middle.IndexOf(word) >= 0 && word.ContainsAnyExcept(word[0], word[1], 'N'))
                {
                    break;
                }
            }
        }
        return true;
    }

    private bool[] Decide(int settled)
    {
        var waiting = Numbers.Range(_sequences.Count).OrderByDescending(row => _sequences[row].Length).ToList();
        foreach (int row in settled > 0 ? waiting.Where(row => row < settled) : waiting.Take(1))
        {
            Settle(row, isAgainst: false);
        }

        // Records that match nothing at first try again once the pool has grown.
        for (int round = 0, pooled = 0; round < MostRounds && _letters.Count > pooled; round++)
        {
            pooled = _letters.Count;
            waiting.RemoveAll(row => _isAgainst[row] is not null || Settle(row, ByWords(_sequences[row].Residues)));
            if (waiting.Count > 0 && (_letters.Count == pooled || round == MostRounds - 1))
            {
                using var index = new SeedIndex(_letters.ToArray());
                waiting.RemoveAll(row => Settle(row, BySeeds(index, _sequences[row])));
            }
        }
        int balance = _isAgainst.Count(flag => flag == true) - _isAgainst.Count(flag => flag == false);
        bool flipsTheOthers = settled == 0 && (balance > 0 || (balance == 0 && _isAgainst[0] == true));
        return Array.ConvertAll(_isAgainst, flag => flag == !flipsTheOthers);
    }

    /// <summary>Notes a record's direction, if it is known, and pools the record while there is room.</summary>
    private bool Settle(int row, bool? isAgainst)
    {
        _isAgainst[row] = isAgainst;
        if (isAgainst is { } against && _letters.Count < MostPooled)
        {
            byte[] letters = LetterCode.Bases.Spell(against ? _sequences[row].Flipped() : _sequences[row]);
            for (var words = new KmerReader(letters, _wordLength, LetterCode.Bases); words.MoveNext(); )
            {
                _words[(int)words.Word] = true;
            }
            _letters.AddRange(letters);
            _letters.Add(Letters.Unknown);
        }
        return isAgainst is not null;
    }

    private bool? ByWords(string text)
    {
        // From several places, as one may be a run of N or an inversion.
        const int Places = 5;
        const int Length = MostAsked / Places;
        string Part(int place) =>
            text.Substring((int)((long)(text.Length - Length) * ((2 * place) + 1) / (2 * Places)), Length);
        string sample = text.Length <= MostAsked ? text : string.Join('N', Enumerable.Range(0, Places).Select(Part));
        byte[] letters = LetterCode.Bases.Spell(new Sequence(0, sample));
        int forward = Pooled(letters);
        int backward = Pooled(Letters.Flipped(letters));
        return Math.Abs(forward - backward) > 4 + (4 * Math.Sqrt(forward + backward)) ? backward > forward : null;
    }

    /// <summary>
    /// For records with too few words to count, such as primers: whether one direction alone has a place.
    /// </summary>
    private static bool? BySeeds(SeedIndex index, Sequence sequence)
    {
        const int Convincing = 45;
        byte[] letters = LetterCode.Bases.Spell(sequence);
        int forward = SeedChain.Of(index, letters).Sum(seed => seed.Length);
        int backward = SeedChain.Of(index, Letters.Flipped(letters)).Sum(seed => seed.Length);
        bool isClear =
            Math.Abs(forward - backward)
            >= Math.Max(Math.Min(forward, backward), Math.Min(Convincing, 0.7 * letters.Length));
        return isClear && forward != backward ? backward > forward : null;
    }

    [MethodImpl(Jit.Hot)]
    private int Pooled(byte[] letters)
    {
        int count = 0;
        for (var words = new KmerReader(letters, _wordLength, LetterCode.Bases); words.MoveNext(); )
        {
            count += _words[(int)words.Word] ? 1 : 0;
        }
        return count;
    }
}
