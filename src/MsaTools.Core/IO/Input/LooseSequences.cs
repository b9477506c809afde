using MsaTools.IO.Formats;

namespace MsaTools.IO.Input;

/// <summary>Typed strings, sequences and rows that come one by one, gathered and numbered for one job.</summary>
internal class LooseSequences(int numberedAlready = 0)
{
    protected static readonly string[] NameProperties = Delimited.NameColumns;
    protected static readonly string[] SequenceProperties = Delimited.SequenceColumns;

    // Strings that come first and from no file are kept bare, as there may be millions.
    private string[] _bare = [];
    private int _bareCount;
    private readonly List<Item> _others = [];
    private int _strings;
    private int _numbered = numberedAlready;

    public int Count => _bareCount + _others.Count;

    /// <summary>False where every name was made up, and so cannot repeat.</summary>
    public bool HasOwnNames => _strings < Count;

    public bool AreAllTyped => _others.TrueForAll(item => item.IsTyped);

    public IEnumerable<Sequence> Typed => Items.Where(item => item.IsTyped).Select(item => item.Sequence);

    /// <summary>That of rows of words or lines, if there are any among the items.</summary>
    public TextUnit Unit =>
        _others.Select(item => item.Sequence.Vocabulary).FirstOrDefault(own => own is not null)?.Unit
        ?? TextUnit.Character;

    private int FirstNumber => _numbered - Count + 1;

    private IEnumerable<Item> Items =>
        _bare
            .Take(_bareCount)
            .Select((text, i) => new Item(new Sequence(FirstNumber + i, text), IsTyped: true))
            .Concat(_others);

    /// <summary>Adds a typed string. Its origin may know the file that it is a line of.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddString(string text, object? origin)
    {
        _strings++;
        _numbered++;
        if (_others.Count == 0 && (_bareCount > 0 || FileOf(origin) is null))
        {
            Reserve(1);
            _bare[_bareCount++] = text;
            return;
        }
        _others.Add(new Item(new Sequence(_numbered, text), IsTyped: true, origin) { Input = text });
    }

    public void AddSequence(Sequence sequence)
    {
        _numbered++;
        _others.Add(new Item(sequence, IsTyped: false));
    }

    public void AddRow(AlignedRow row, object? input)
    {
        _numbered++;
        _others.Add(new Item(row.Sequence, IsTyped: false, row) { Input = input });
    }

    /// <summary>Adds the text of an object or a file as it is. Without a name it is numbered.</summary>
    public void AddText(string? name, string text, string? description, object? input)
    {
        _numbered++;
        var sequence =
            name is null && description is null
                ? new Sequence(_numbered, text)
                : new Sequence(name ?? $"Seq{_numbered}", text, description ?? "");
        _others.Add(new Item(sequence, IsTyped: true) { Input = input });
    }

    /// <summary>Adds a record whose fields may have been the cells of a table.</summary>
    public void AddNamed(string? name, string residues, string? description, object? input)
    {
        // A row that starts with a gap comes out of our own CSV with an apostrophe in front.
        residues = LooseGuesses.IsRow(residues.AsSpan(Math.Min(1, residues.Length)))
            ? TableRows.Unguarded(residues)
            : residues;
        AddText(name, residues, description, input);
    }

    /// <summary>The object that the sequence at a place came from.</summary>
    public object? Input(int place) =>
        place < _bareCount ? _bare[place] : _others[place - _bareCount].Input ?? _others[place - _bareCount].Sequence;

    /// <summary>Where all the items are lines from Get-Content: one item for each file. Else these.</summary>
    public LooseSequences ByFile()
    {
        if (HasOwnNames || !Items.All(item => FileOf(item.Origin) is not null))
        {
            return this;
        }
        var files = new LooseSequences();
        foreach (var file in Items.GroupBy(item => FileOf(item.Origin)!, item => item.Sequence.Residues))
        {
            files.AddText(
                file.Key,
                string.Concat(file.Select(line => line.EndsWith('\n') ? line : line + "\n")),
                null,
                new FileInfo(file.Key)
            );
        }
        return files;
    }

    /// <summary>Makes room for so many more strings.</summary>
    [MethodImpl(Jit.Inline)]
    public void Reserve(int strings)
    {
        if (_bareCount + strings > _bare.Length)
        {
            Array.Resize(ref _bare, Math.Max(2 * _bare.Length, _bareCount + strings));
        }
    }

    /// <summary>Forgets the items, but goes on numbering.</summary>
    public void Clear()
    {
        _others.Clear();
        _bare = [];
        _bareCount = 0;
        _strings = 0;
    }

    public IReadOnlyList<Sequence> Sequences(bool dropTypedGaps) =>
        [
            .. Items.Select(item =>
                dropTypedGaps && item.IsTyped
                    ? item.Sequence.WithResidues(Symbols.WithoutGaps(item.Sequence.Residues))
                    : item.Sequence
            ),
        ];

    /// <summary>In typed rows, these marks are gaps.</summary>
    public AlignedRow[] Rows(string marks) =>
        [
            .. Items.Select(item =>
                item.Origin as AlignedRow
                ?? (item.IsTyped ? AlignedRow.Parse(item.Sequence, marks) : new AlignedRow(item.Sequence, Gaps.None))
            ),
        ];

    /// <summary>The file that the item at a place is a line of, if Get-Content said so.</summary>
    public string? FileAt(int place) => place < _bareCount ? null : FileOf(_others[place - _bareCount].Origin);

    protected virtual string? FileOf(object? origin) => null;

    /// <summary>
    /// Typed text may hold gap marks. The origin is a row's object, or a string's wrapper, which knows the file that it
    /// came from.
    /// </summary>
    private readonly record struct Item(Sequence Sequence, bool IsTyped, object? Origin = null)
    {
        /// <summary>What the user gave, where that is not the sequence itself.</summary>
        public object? Input { get; init; }
    }
}
