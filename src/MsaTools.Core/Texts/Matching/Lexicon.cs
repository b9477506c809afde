using System.Runtime.InteropServices;

namespace MsaTools.Texts;

/// <summary>
/// A text as the numbers of its words, and of its features: each word, and each three letters of one.
/// </summary>
/// <param name="Words">In the text's order.</param>
/// <param name="Features">Rising, each once.</param>
internal sealed record Entry(int[] Words, int[] Features);

/// <summary>The texts of one job, and how rare each of their words and features is among the candidates.</summary>
internal sealed class Lexicon
{
    private readonly Dictionary<string, int> _wordNumbers = new(StringComparer.Ordinal);
    private readonly Dictionary<long, int> _featureNumbers = [];
    private readonly List<string> _words = [];

    /// <summary>Each word's features; the first is the word itself.</summary>
    private readonly List<int[]> _featuresOfWords = [];
    private readonly float[] _weights;
    private readonly float[] _norms;

    /// <param name="texts">The candidates, and then any others.</param>
    /// <param name="candidates">How many of them rarity is counted in.</param>
    /// <param name="work">How to run.</param>
    [MethodImpl(Jit.Hot)]
    public Lexicon(IReadOnlyList<string> texts, int candidates, Work work)
    {
        Entries = new Entry[texts.Count];
        var features = new List<int>();
        for (int text = 0; text < Entries.Length; text++)
        {
            work.ThrowIfStopped();
            Entries[text] = Enter(Phrase.Words(texts[text]), features);
        }
        Holders = new int[_featureNumbers.Count];
        foreach (var entry in Entries.AsSpan(0, candidates))
        {
            foreach (int feature in entry.Features)
            {
                Holders[feature]++;
            }
        }

        // A misspelt word is in no candidate, and weighs no more than the rarest that is.
        _weights = Array.ConvertAll(Holders, holders => QuickMath.Log(1 + ((candidates + 1f) / Math.Max(1, holders))));
        _norms = Array.ConvertAll(Entries, entry => MathF.Sqrt(Shared(entry, entry)));
    }

    public Entry[] Entries { get; }

    /// <summary>How many candidates have each feature.</summary>
    public int[] Holders { get; }

    public string Word(int word) => _words[word];

    [MethodImpl(Jit.Inline)]
    public float WordWeight(int word) => _weights[_featuresOfWords[word][0]];

    [MethodImpl(Jit.Inline)]
    public float Weight(int feature) => _weights[feature];

    [MethodImpl(Jit.Inline)]
    public float Norm(int text) => _norms[text];

    /// <summary>The cosine of two texts' weighted features.</summary>
    public float Cosine(int first, int second) =>
        Shared(Entries[first], Entries[second]) is > 0 and float shared ? shared / (_norms[first] * _norms[second]) : 0;

    [MethodImpl(Jit.Hot)]
    private float Shared(Entry first, Entry second)
    {
        int[] own = first.Features;
        int[] other = second.Features;
        float sum = 0;
        for (int i = 0, j = 0; i < own.Length && j < other.Length; )
        {
            int a = own[i];
            int b = other[j];
            sum += a == b ? _weights[a] * _weights[a] : 0;
            i += a <= b ? 1 : 0;
            j += a >= b ? 1 : 0;
        }
        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private Entry Enter(List<string> words, List<int> features)
    {
        var numbers = new int[words.Count];
        features.Clear();
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = WordNumber(words[i]);
            features.AddRange(_featuresOfWords[numbers[i]]);
        }
        var sorted = CollectionsMarshal.AsSpan(features);
        sorted.Sort();
        int count = 0;
        foreach (int feature in sorted)
        {
            if (count == 0 || sorted[count - 1] != feature)
            {
                sorted[count++] = feature;
            }
        }
        return new Entry(numbers, sorted[..count].ToArray());
    }

    [MethodImpl(Jit.Hot)]
    private int WordNumber(string word)
    {
        if (_wordNumbers.TryGetValue(word, out int number))
        {
            return number;
        }
        _wordNumbers[word] = number = _words.Count;
        _words.Add(word);

        // A word is a feature by its own number, below those of three letters. A blank stands before it and after it.
        var features = new int[word.Length + 1];
        features[0] = FeatureNumber(~(long)number);
        long letters = (' ' << 16) | word[0];
        for (int i = 1; i <= word.Length; i++)
        {
            letters = ((letters << 16) | (i < word.Length ? word[i] : ' ')) & 0xFFFF_FFFF_FFFF;
            features[i] = FeatureNumber(letters);
        }
        _featuresOfWords.Add(features);
        return number;
    }

    [MethodImpl(Jit.Inline)]
    private int FeatureNumber(long key)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_featureNumbers, key, out bool isKnown);
        return isKnown ? number : number = _featureNumbers.Count - 1;
    }
}
