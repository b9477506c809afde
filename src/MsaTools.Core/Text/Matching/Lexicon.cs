using System.Runtime.InteropServices;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>A text as its terms, and the numbers of its features: each word, and each three letters of one.</summary>
/// <param name="Terms">In the text's order.</param>
/// <param name="Features">Rising, each once.</param>
/// <param name="Folded">The text in one case, for counting edits.</param>
/// <param name="Columns">One bit for each column that is not blank.</param>
internal sealed record Entry(Term[] Terms, int[] Features, string Folded, uint Columns)
{
    public ReadOnlySpan<ushort> Codes => MemoryMarshal.Cast<char, ushort>(Folded);
}

/// <summary>The texts of one job, and how rare each of their words and features is among the candidates.</summary>
internal sealed class Lexicon
{
    /// <summary>Parts the columns in the text of a record. It is ASCII's unit separator.</summary>
    public const char ColumnBreak = '\u001F';

    public const int MostColumns = 32;

    /// <summary>For each column.</summary>
    private readonly Dictionary<string, int>[] _wordNumbers;
    private readonly Dictionary<long, int> _featureNumbers = [];
    private readonly List<string> _words = [];

    /// <summary>Each word's features; the first is the word itself.</summary>
    private readonly List<int[]> _featuresOfWords = [];
    private readonly float[] _weights;
    private readonly float[] _norms;

    /// <param name="texts">The candidates, and then any others.</param>
    /// <param name="candidates">How many of them rarity is counted in.</param>
    /// <param name="columns">How many columns each text has.</param>
    /// <param name="work">How to run.</param>
    [MethodImpl(Jit.Hot)]
    public Lexicon(IReadOnlyList<string> texts, int candidates, int columns, Work work)
    {
        Candidates = candidates;
        _wordNumbers = [.. Enumerable.Range(0, columns).Select(_ => new Dictionary<string, int>())];
        var terms = new List<Term>();
        var tokens = new List<Token>();
        Entries = new Entry[texts.Count];
        var features = new List<int>();
        for (int text = 0; text < Entries.Length; text++)
        {
            work.ThrowIfStopped();
            Entries[text] = Enter(texts[text], terms, tokens, features);
        }
        Holders = new int[_featureNumbers.Count];
        foreach (var entry in Entries.AsSpan(0, candidates))
        {
            foreach (int feature in entry.Features)
            {
                Holders[feature]++;
            }
        }
        float Rarity(int holders) => QuickMath.Log(1 + ((candidates + 1f) / Math.Max(1, holders)));
        GreatestWeight = Rarity(1);
        _weights = Array.ConvertAll(Holders, Rarity);
        _norms = Array.ConvertAll(Entries, entry => MathF.Sqrt(Shared(entry, entry)));
    }

    public int Candidates { get; }

    public int Columns => _wordNumbers.Length;

    /// <summary>The weight of a word that one candidate has. A misspelt word is in none, and weighs no more.</summary>
    public float GreatestWeight { get; }

    public Entry[] Entries { get; }

    /// <summary>How many candidates have each feature.</summary>
    public int[] Holders { get; }

    [MethodImpl(Jit.Inline)]
    public int WordHolders(int word) => Holders[_featuresOfWords[word][0]];

    [MethodImpl(Jit.Inline)]
    public float WordWeight(int word) => _weights[_featuresOfWords[word][0]];

    [MethodImpl(Jit.Inline)]
    public float Weight(int feature) => _weights[feature];

    [MethodImpl(Jit.Inline)]
    public float Norm(int text) => _norms[text];

    /// <summary>The cosine of two texts' weighted features.</summary>
    [MethodImpl(Jit.Inline)]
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
    private Entry Enter(string text, List<Term> terms, List<Token> tokens, List<int> features)
    {
        terms.Clear();
        features.Clear();
        uint filled = 0;
        string[]? cells = Columns > 1 ? text.Split(ColumnBreak, Columns) : null;
        for (byte column = 0; column < Columns; column++)
        {
            int first = terms.Count;
            Phrase.AddTerms(cells?[column] ?? text, terms, tokens);
            filled |= terms.Count > first ? 1u << column : 0;
            foreach (ref var term in CollectionsMarshal.AsSpan(terms)[first..])
            {
                int word = WordNumber(term, column);
                term = term with { Text = _words[word], Word = word, Column = column };

                // A domain's letters would make all of its hosts look alike.
                int[] own = _featuresOfWords[word];
                features.AddRange(own.AsSpan(0, term.IsQualifier ? 1 : own.Length));
            }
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
        return new Entry([.. terms], sorted[..count].ToArray(), Phrase.Composed(text).ToUpperInvariant(), filled);
    }

    [MethodImpl(Jit.Hot)]
    private int WordNumber(Term term, int column)
    {
        const int BitsOfLetters = 48;
        string word = term.Text;
        if (_wordNumbers[column].TryGetValue(word, out int number))
        {
            return number;
        }
        _wordNumbers[column][word] = number = _words.Count;
        _words.Add(word);

        // A word is a feature by its own number, below those of three letters. A blank stands before it and after it.
        var features = new int[term.Kind == TermKind.Key ? 1 : word.Length + 1];
        features[0] = FeatureNumber(~(long)number);
        long letters = (' ' << 16) | word[0];
        for (int i = 1; i < features.Length; i++)
        {
            letters = ((letters << 16) | (i < word.Length ? word[i] : ' ')) & 0xFFFF_FFFF_FFFF;
            features[i] = FeatureNumber(letters | ((long)column << BitsOfLetters));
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
