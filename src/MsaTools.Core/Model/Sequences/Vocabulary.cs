namespace MsaTools.Model.Sequences;

/// <summary>
/// Gives each word or line of one job a code point, so that the engine aligns them as it does characters.
/// </summary>
/// <remarks>A sequence in this code stays inside the engine. Users see its <see cref="Sequence.Text"/>.</remarks>
internal sealed class Vocabulary
{
    /// <summary>From here on no code point has a letter case.</summary>
    public const int FirstSymbol = 0x20000;

    private readonly Dictionary<string, int> _symbols = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _foldedSymbols = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Token, int Folded)> _entries = [];

    private Vocabulary(TextUnit unit) => Unit = unit;

    public TextUnit Unit { get; }

    public string Separator => Unit == TextUnit.Line ? "\n" : " ";

    /// <summary>The sequences' texts, in symbols of one unit that they all share.</summary>
    public static IReadOnlyList<Sequence> Encode(IReadOnlyList<Sequence> sequences, TextUnit unit)
    {
        if (unit == TextUnit.Character)
        {
            bool isCoded = sequences.Any(sequence => sequence.Vocabulary is not null);
            return isCoded ? [.. sequences.Select(sequence => sequence.Plain())] : sequences;
        }
        var vocabulary = new Vocabulary(unit);
        return [.. sequences.Select(sequence => sequence.Coded(vocabulary.Encode(sequence.Text), vocabulary))];
    }

    /// <summary>The same for rows, whose gaps stay. Their unit must not change.</summary>
    public static AlignedRow[] Share(IReadOnlyList<AlignedRow> rows, TextUnit unit) =>
        [
            .. rows.Zip(Encode([.. rows.Select(row => row.Sequence)], unit), (row, coded) =>
                row with
                {
                    Sequence = coded,
                }
            ),
        ];

    public string Token(int symbol) => _entries[symbol - FirstSymbol].Token;

    /// <summary>The symbol of the first token that differs from this one in letter case at most.</summary>
    public int Fold(int symbol) => _entries[symbol - FirstSymbol].Folded;

    /// <summary>
    /// The text of some symbols. An empty last line keeps its line end, so that the text has as many lines.
    /// </summary>
    public string Decode(string coded)
    {
        string[] tokens = Array.ConvertAll(Symbols.Of(coded), Token);
        return string.Join(Separator, tokens) + (tokens is [.., ""] ? Separator : "");
    }

    private string Encode(string text)
    {
        string[] tokens =
            Unit == TextUnit.Word
                ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                : text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return Symbols.Join(Array.ConvertAll(tokens is [.. var lines, ""] ? lines : tokens, Learn));
    }

    private int Learn(string token)
    {
        if (!_symbols.TryGetValue(token, out int symbol))
        {
            if (_entries.Count == Limits.DistinctTokens)
            {
                throw Limits.Exceeded("The number of distinct words or lines", Limits.DistinctTokens);
            }
            _symbols[token] = symbol = FirstSymbol + _entries.Count;
            _foldedSymbols.TryAdd(token, symbol);
            _entries.Add((token, _foldedSymbols[token]));
        }
        return symbol;
    }
}
