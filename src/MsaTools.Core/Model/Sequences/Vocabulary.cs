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
    private readonly List<(string Token, int Folded, string Kind)> _entries = [];

    private Vocabulary(TextUnit unit) => Unit = unit;

    public TextUnit Unit { get; }

    public string Separator => Unit == TextUnit.Word ? " " : "\n";

    /// <summary>The sequences' texts, in symbols of one unit that they all share.</summary>
    /// <param name="sequences">Coded or not.</param>
    /// <param name="unit">What a symbol stands for.</param>
    /// <param name="sort">
    /// For events: given the lines of each text, names the kind of each line. Without it, lines keep their kinds.
    /// </param>
    public static IReadOnlyList<Sequence> Encode(
        IReadOnlyList<Sequence> sequences,
        TextUnit unit,
        Func<string[][], Func<int, int, string>>? sort = null
    )
    {
        if (unit == TextUnit.Character)
        {
            bool isCoded = sequences.Any(sequence => sequence.Vocabulary is not null);
            return isCoded ? [.. sequences.Select(sequence => sequence.Plain())] : sequences;
        }
        var vocabulary = new Vocabulary(unit);
        var kinds =
            unit == TextUnit.Event ? sort?.Invoke([.. sequences.Select(own => vocabulary.Split(own.Text))]) : null;
        Sequence Coded(Sequence sequence, int text)
        {
            string[]? own = unit == TextUnit.Event ? KindsIn(sequence) : null;
            var symbols = vocabulary
                .Split(sequence.Text)
                .Select((token, place) => vocabulary.Learn(token, kinds?.Invoke(text, place) ?? own?[place] ?? token));
            return sequence.Coded(Symbols.Join([.. symbols]), vocabulary);
        }
        return [.. sequences.Select(Coded)];
    }

    /// <summary>The kind of each line of a sequence of events; null for any other sequence.</summary>
    public static string[]? KindsIn(Sequence sequence) =>
        sequence.Vocabulary is { Unit: TextUnit.Event } own
            ? Array.ConvertAll(Symbols.Of(sequence.Residues), symbol => own._entries[symbol - FirstSymbol].Kind)
            : null;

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

    /// <summary>The symbol of the first token that differs in letter case at most, or is of the same kind.</summary>
    public int Fold(int symbol) => _entries[symbol - FirstSymbol].Folded;

    /// <summary>Equal for two cells that do not differ, whatever the scheme.</summary>
    [MethodImpl(Jit.Inline)]
    public int Key(int cell) => Unit == TextUnit.Event && cell != Symbols.Gap ? Fold(cell) : cell;

    /// <summary>
    /// The text of some symbols. An empty last line keeps its line end, so that the text has as many lines.
    /// </summary>
    public string Decode(string coded)
    {
        string[] tokens = Array.ConvertAll(Symbols.Of(coded), Token);
        return string.Join(Separator, tokens) + (tokens is [.., ""] ? Separator : "");
    }

    private string[] Split(string text)
    {
        string[] tokens =
            Unit == TextUnit.Word
                ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                : text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return tokens is [.. var lines, ""] ? lines : tokens;
    }

    private int Learn(string token, string kind)
    {
        if (!_symbols.TryGetValue(token, out int symbol))
        {
            if (_entries.Count == Limits.DistinctTokens)
            {
                throw Limits.Exceeded("The number of distinct words or lines", Limits.DistinctTokens);
            }
            _symbols[token] = symbol = FirstSymbol + _entries.Count;
            _foldedSymbols.TryAdd(kind, symbol);
            _entries.Add((token, _foldedSymbols[kind], kind));
        }
        return symbol;
    }
}
