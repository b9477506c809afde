using System.Numerics;
using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Seeds;

/// <summary>
/// Which of many sequences hold each word, to tell how much one more shares with each without aligning.
/// </summary>
/// <remarks>
/// Shares are of the shorter sequence's words, so a piece is as near to its source as a whole copy is. A large set is
/// judged by a sample of the words, the same for all sequences.
/// </remarks>
internal sealed class KmerIndex
{
    /// <summary>
    /// Standard deviations above chance for a link that is relied on, and for one that only orders joins.
    /// </summary>
    public const float Proof = 5;
    public const float Hint = 1;

    /// <summary>The words to hold, and the pairs of equal words to count: each a second's work at most.</summary>
    private const double MostWords = 1e6;
    private const double MostPairs = 1e9;

    /// <summary>A sample leaves a typical sequence at least so many words.</summary>
    private const int FewestWords = 64;

    /// <summary>
    /// Many long sequences are thinned to so many words anyway, but not so far that a short overlap has none.
    /// </summary>
    private const int Many = 10;
    private const int AmpleWords = 1500;
    private const int AmpleThinning = 8;

    private readonly LetterCode _code;
    private readonly int _wordLength;
    private readonly uint _largestHash;

    /// <summary>The chance that two sampled words are equal, doubled for the uneven words of real DNA.</summary>
    private readonly float _chance;
    private readonly Dictionary<uint, List<int>> _holders = [];
    private readonly List<int> _sizes = [];

    /// <param name="code">Their letters.</param>
    /// <param name="longest">The length of the longest sequence.</param>
    /// <param name="count">About how many will be added.</param>
    /// <param name="typical">About how long those are.</param>
    public KmerIndex(LetterCode code, int longest, int count, int typical)
    {
        // Chance then puts about one word in a thousand into the longest sequence.
        const int SpareBases = 5;
        const int PeptideWord = 4;
        int bases = Math.Min(KmerReader.LongestWord, ((BitOperations.Log2((uint)longest) + 1) / 2) + SpareBases);
        _code = code;
        _wordLength = code.IsNucleotide ? bases : PeptideWord;
        double words = (double)count * typical;
        double thinning = Math.Max(words / MostWords, words * count / 2 / MostPairs);
        thinning = Math.Max(thinning, count < Many ? 1 : Math.Min(typical / AmpleWords, AmpleThinning));
        thinning = Math.Max(1, Math.Min(thinning, typical / FewestWords));
        _largestHash = (uint)(uint.MaxValue / thinning);
        _chance = (float)(2 * thinning / Math.Pow(code.Unknown, _wordLength));
    }

    public int Count => _sizes.Count;

    /// <summary>The sampled words of a sequence, each once.</summary>
    public uint[] Words(Sequence sequence) => Words(_code.Spell(sequence));

    public uint[] Words(byte[] letters) => new KmerReader(letters, _wordLength, _code).Distinct(_largestHash);

    [MethodImpl(Jit.Hot)]
    public void Add(uint[] words)
    {
        foreach (uint word in words)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(_holders, word, out _) ??= []).Add(Count);
        }
        _sizes.Add(words.Length);
    }

    /// <summary>
    /// For each sequence added, the share of words in common beyond what chance may give, from 0 to 1.
    /// </summary>
    /// <param name="words">The words of another sequence.</param>
    /// <param name="doubt">By how many standard deviations a count must exceed chance.</param>
    [MethodImpl(Jit.Hot)]
    public float[] Shares(uint[] words, float doubt)
    {
        var counts = new int[Count];
        foreach (uint word in words)
        {
            foreach (int holder in CollectionsMarshal.AsSpan(_holders.GetValueOrDefault(word)))
            {
                counts[holder]++;
            }
        }
        var shares = new float[Count];
        for (int other = 0; other < shares.Length; other++)
        {
            float expected = _chance * words.Length * _sizes[other];
            float beyond = counts[other] - expected - (doubt * MathF.Sqrt(expected + 0.25f));
            shares[other] = beyond > 0 ? beyond / Math.Min(words.Length, _sizes[other]) : 0;
        }
        return shares;
    }
}
