using System.Collections;
using System.Runtime.CompilerServices;
using MsaTools.IO.Formats;

namespace MsaTools.Binding;

/// <summary>
/// Strings, sequences, rows, dictionaries and objects with a sequence property, gathered for one job.
/// </summary>
internal sealed class LooseItems(int numberedAlready = 0)
{
    private static readonly string[] NameProperties = Delimited.NameColumns;
    private static readonly string[] SequenceProperties = Delimited.SequenceColumns;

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

    public static LooseItems Of(object? value)
    {
        var items = new LooseItems();
        foreach (object? item in Properties.Flatten(new[] { value }))
        {
            items.Add(item);
        }
        return items;
    }

    [MethodImpl(Jit.Hot)]
    public void Add(object? item)
    {
        switch (Properties.Unwrap(item))
        {
            case string text when _others.Count == 0 && (_bareCount > 0 || FileOf(item as PSObject) is null):
                Reserve(1);
                _bare[_bareCount++] = text;
                _strings = _strings + 1;
                _numbered = _numbered + 1;
                break;
            case string text:
                _strings++;
                _others.Add(
                    new Item(new Sequence(++_numbered, text), IsTyped: true, item as PSObject) { Input = text }
                );
                break;
            case Sequence sequence:
                _numbered++;
                _others.Add(new Item(sequence, IsTyped: false));
                break;
            default:
                AddObject(item);
                break;
        }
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

    /// <summary>
    /// Adds the text and the name that -Property and -NameProperty pick. Either may be left to the object itself.
    /// </summary>
    public void AddPicked(object item, int number, TextPicker text, TextPicker name) =>
        AddText(
            name.IsGiven ? name.Of(item, "Item", number) : Properties.Text(item, NameProperties),
            text.IsGiven ? text.Of(item, "Item", number) : Of(item).Sequences(dropTypedGaps: false)[0].Text,
            null,
            item
        );

    /// <summary>The object that the sequence at a place came from.</summary>
    public object? Input(int place) =>
        place < _bareCount ? _bare[place] : _others[place - _bareCount].Input ?? _others[place - _bareCount].Sequence;

    /// <summary>Where all the items are lines from Get-Content: one item for each file. Else these.</summary>
    public LooseItems ByFile()
    {
        if (HasOwnNames || !Items.All(item => FileOf(item.Origin) is not null))
        {
            return this;
        }
        var files = new LooseItems();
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
        dropTypedGaps
            ?
            [
                .. Items.Select(item =>
                    item.IsTyped
                        ? item.Sequence.WithResidues(Symbols.WithoutGaps(item.Sequence.Residues))
                        : item.Sequence
                ),
            ]
            : new SequenceList(
                _bareCount == _bare.Length ? _bare : _bare[.._bareCount],
                FirstNumber,
                [.. _others.Select(item => item.Sequence)]
            );

    /// <summary>In typed rows a hyphen is a gap; under a matrix a dot and a tilde are too.</summary>
    public Alignment ToAlignment(ScoringScheme? scheme, Work work)
    {
        string marks = scheme?.Matrix is null ? "-" : Symbols.GapMarks;
        AlignedRow[] rows =
        [
            .. Items.Select(item =>
                item.Origin as AlignedRow
                ?? (item.IsTyped ? AlignedRow.Parse(item.Sequence, marks) : new AlignedRow(item.Sequence, Gaps.None))
            ),
        ];
        return Alignment.FromRows(
            Rehydration.WithOneVocabulary(rows),
            new PairTerms(scheme ?? ScoringScheme.UnitCost, Count),
            work
        );
    }

    /// <summary>The file that the item at a place is a line of, if Get-Content said so.</summary>
    public string? FileAt(int place) => place < _bareCount ? null : FileOf(_others[place - _bareCount].Origin);

    private static string? FileOf(object? origin) => Properties.Text(origin, "PSPath");

    private void AddObject(object? item)
    {
        if (Rehydration.Part(item) is { } part)
        {
            part.Sequences.ToList().ForEach(Add);
            return;
        }
        if (Properties.Unwrap(item) is IDictionary dictionary)
        {
            AddDictionary(dictionary);
        }
        else if (Properties.Unwrap(item) is Alignment alignment)
        {
            alignment.Rows.ToList().ForEach(AddObject);
        }
        else if (Rehydration.Row(item) is { } row)
        {
            _numbered++;
            _others.Add(new Item(row.Sequence, IsTyped: false, row) { Input = item });
        }
        else if (Rehydration.Sequence(item) is { } sequence)
        {
            Add(sequence);
        }
        else if (Properties.Unwrap(item) is char or int or long or double or decimal or Guid or Version or Uri)
        {
            Add(Properties.AsText(item!));
        }
        else
        {
            AddNamed(
                Properties.Text(item, NameProperties),
                Properties.Text(item, SequenceProperties)
                    ?? throw new MsaException(
                        MsaError.InvalidInput,
                        $"{(item is null ? "$null" : "An object of type " + PSObject.AsPSObject(item).TypeNames[0])} "
                            + "is no sequence. Give strings, sequences, a dictionary, or objects with Name and "
                            + "Sequence properties; -Property names any other.",
                        item
                    ),
                Properties.Text(item, "Description"),
                item
            );
        }
    }

    /// <summary>Maps names to sequences, unless its keys are Name and Sequence: then it is one record.</summary>
    private void AddDictionary(IDictionary dictionary)
    {
        var entries = Properties.Entries(dictionary).ToList();
        string? Field(params string[] keys) =>
            entries.Find(entry => keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)).Value is { } value
                ? Properties.AsText(value)
                : null;
        if (Field(NameProperties) is { } name && Field(SequenceProperties) is { } residues)
        {
            AddNamed(name, residues, Field("Description"), dictionary);
            return;
        }
        foreach (var (key, value) in entries)
        {
            AddNamed(
                key,
                Properties.Unwrap(value) is not (null or IList or IDictionary)
                    ? Properties.AsText(value!)
                    : throw new MsaException(
                        MsaError.InvalidInput,
                        $"The value under {Names.Quote(key)} is not text.",
                        key
                    ),
                null,
                value
            );
        }
    }

    private void AddNamed(string? name, string residues, string? description, object? input)
    {
        // A row that starts with a gap comes out of our own CSV with an apostrophe in front.
        residues = LooseGuesses.IsRow(residues.AsSpan(Math.Min(1, residues.Length)))
            ? TableRows.Unguarded(residues)
            : residues;
        AddText(name, residues, description, input);
    }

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
