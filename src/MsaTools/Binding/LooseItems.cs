using System.Collections;
using System.Runtime.CompilerServices;
using MsaTools.Formats;

namespace MsaTools.Binding;

/// <summary>Strings, sequences, rows, dictionaries and objects with a sequence property, gathered for one job.</summary>
internal sealed class LooseItems(int numberedAlready = 0)
{
    private static readonly string[] NameProperties = Delimited.NameColumns, SequenceProperties = Delimited.SequenceColumns;
    private readonly List<Item> _items = [];
    private int _strings;
    private int _numbered = numberedAlready;

    public int Count => _items.Count;

    /// <summary>False where every name was made up, and so cannot repeat.</summary>
    public bool HasOwnNames => _strings < _items.Count;

    public IEnumerable<Sequence> Typed => _items.Where(item => item.IsTyped).Select(item => item.Sequence);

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
            case string text:
                _strings++;
                _items.Add(new Item(new Sequence(++_numbered, text), IsTyped: true, item as PSObject));
                break;
            case Sequence sequence:
                _numbered++;
                _items.Add(new Item(sequence, IsTyped: false));
                break;
            default:
                AddObject(item);
                break;
        }
    }

    /// <summary>Forgets the items, but goes on numbering.</summary>
    public void Clear()
    {
        _items.Clear();
        _strings = 0;
    }

    [MethodImpl(Jit.Hot)]
    public Sequence[] Sequences(bool dropTypedGaps)
    {
        var sequences = new Sequence[_items.Count];
        for (int i = 0; i < sequences.Length; i++)
        {
            var (sequence, isTyped, _) = _items[i];
            sequences[i] = dropTypedGaps && isTyped ? sequence.WithResidues(Symbols.WithoutGaps(sequence.Residues)) : sequence;
        }
        return sequences;
    }

    /// <summary>In typed rows a hyphen is a gap; under a matrix a dot and a tilde are too.</summary>
    public Alignment ToAlignment(ScoringScheme? scheme, Work work) => Alignment.FromRows(
        [.. _items.Select(item => item.Origin as AlignedRow
            ?? (item.IsTyped ? AlignedRow.Parse(item.Sequence, scheme?.Matrix is null ? "-" : Symbols.GapMarks) : new AlignedRow(item.Sequence, Gaps.None)))],
        new PairTerms(scheme ?? ScoringScheme.UnitCost, Count),
        work);

    /// <summary>Equally long strings of letters and hyphens, with the hyphens not all in the same places.</summary>
    public bool LookAligned() => Count > 1
        && _items.TrueForAll(item => item.IsTyped && item.Sequence.Length == _items[0].Sequence.Length && item.Sequence.Residues.All(symbol => char.IsAsciiLetter(symbol) || symbol is '-' or '*'))
        && Typed.Any(sequence => sequence.Residues.Zip(_items[0].Sequence.Residues).Any(pair => pair.First == '-' != (pair.Second == '-')));

    /// <summary>Bases, or long runs of capitals, once gap marks are set aside. Names such as web-server are neither.</summary>
    public bool LookBiological() => Alphabets.Detect(Sequences(dropTypedGaps: true)) is var alphabet
        && (alphabet.IsNucleotide() || (alphabet == Alphabet.Protein && Typed.All(text => !text.Residues.Any(char.IsLower)) && Typed.Any(text => text.Length >= 25)));

    /// <summary>Catches a file's name in the place of its content. A list of ordinary paths is still text to align.</summary>
    public void RefuseFileNames(PSCmdlet cmdlet)
    {
        bool HasEnding(Sequence text) => text.Length < 1000 && SequenceFiles.ByEnding(text.Residues) is IFormatReader;
        if (!HasOwnNames && Typed.All(text => (Count == 1 || HasEnding(text)) && Paths.FileNamed(cmdlet, text.Residues, literal: !HasEnding(text)) is not null))
        {
            string name = _items[0].Sequence.Residues;
            throw new MsaException(MsaError.PathGivenAsSequence, $"{Names.Quote(name)} is a file, and would be taken as text. To read it, use -Path {name}.", name);
        }
    }

    /// <summary>Where the strings are the lines of sequence files, as from Get-Content: each file's text and path.</summary>
    public List<(string Text, string? Source)>? AsFileTexts()
    {
        if (HasOwnNames)
        {
            return null;
        }
        string? FileOf(Item item) => item.Origin is null ? null : Properties.Text(item.Origin, "PSPath");
        string[] head = [.. Typed.Take(200)
            .SelectMany(text => text.Residues[..Math.Min(text.Residues.Length, 2000)].Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))];
        bool fromFile = FileOf(_items[0]) is not null;
        // Typed text must start as FASTA does, or it stays text; a file's lines may have a title, or any format.
        bool isFile = SequenceFiles.Recognise(head, "") is { } format && (format.Id == SequenceFormat.Fasta
            ? head.Where(line => !Fasta.IsComment(line)).Take(fromFile ? 3 : 1).Any(line => line[0] == '>') && head.Any(line => line[0] != '>')
            : fromFile || _items[0].Sequence.Residues.Contains('\n', StringComparison.Ordinal));
        return !isFile ? null : [.. _items.GroupBy(FileOf).Select(file => (string.Join('\n', file.Select(item => item.Sequence.Residues)), file.Key))];
    }

    private void AddObject(object? item)
    {
        if (Properties.Unwrap(item) is IDictionary dictionary)
        {
            AddDictionary(dictionary);
        }
        else if (Properties.Unwrap(item) is Alignment alignment)
        {
            alignment.Rows.ToList().ForEach(AddObject);
        }
        else if (Revival.Row(item) is { } row)
        {
            _numbered++;
            _items.Add(new Item(row.Sequence, IsTyped: false, row));
        }
        else if (Revival.Sequence(item) is { } sequence)
        {
            Add(sequence);
        }
        else if (Properties.Unwrap(item) is char or int or long or double or decimal or Guid or Version or Uri)
        {
            Add(Properties.AsText(item!));
        }
        else
        {
            AddNamed(Properties.Text(item, NameProperties), Properties.Text(item, SequenceProperties) ?? throw new MsaException(
                MsaError.InvalidInput,
                $"{(item is null ? "$null" : "An object of type " + PSObject.AsPSObject(item).TypeNames[0])} is no sequence. Give strings, sequences, a dictionary, or objects with Name and Sequence properties.",
                item), Properties.Text(item, "Description"));
        }
    }

    /// <summary>Maps names to sequences, unless its keys are Name and Sequence: then it is one record.</summary>
    private void AddDictionary(IDictionary dictionary)
    {
        var entries = Properties.Entries(dictionary).ToList();
        string? Field(params string[] keys) => entries.Find(entry => keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)).Value is { } value ? Properties.AsText(value) : null;
        if (Field(NameProperties) is { } name && Field(SequenceProperties) is { } residues)
        {
            AddNamed(name, residues, Field("Description"));
            return;
        }
        foreach (var (key, value) in entries)
        {
            AddNamed(key, Properties.Unwrap(value) is not (null or IList or IDictionary)
                ? Properties.AsText(value!)
                : throw new MsaException(MsaError.InvalidInput, $"The value under {Names.Quote(key)} is not text.", key), null);
        }
    }

    private void AddNamed(string? name, string residues, string? description)
    {
        _numbered++;

        // A row that starts with a gap comes out of our own CSV with an apostrophe in front.
        residues = residues.Skip(1).All(symbol => char.IsAsciiLetter(symbol) || symbol is '-' or '*') ? Delimited.Unguarded(residues) : residues;
        _items.Add(new Item(new Sequence(name ?? $"Seq{_numbered}", residues, description ?? ""), IsTyped: true));
    }

    /// <summary>Typed text may hold gap marks. The origin is a row's object, or a string's wrapper, which knows the file that it came from.</summary>
    private readonly record struct Item(Sequence Sequence, bool IsTyped, object? Origin = null);
}
