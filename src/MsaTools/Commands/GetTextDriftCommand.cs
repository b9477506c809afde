using System.Collections;
using MsaTools.Binding;
using MsaTools.Text.Drift;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "TextDrift")]
[OutputType(typeof(TextDrift))]
public sealed class GetTextDriftCommand : MsaCmdlet
{
    private readonly List<string> _folders = [];
    private readonly List<string> _pipedFolders = [];

    /// <summary>Only all of them together show whether they hold settings, or name texts.</summary>
    private readonly List<(object Item, int Number)> _dictionaries = [];
    private DriftJob _drift = null!;
    private DriftItems _items = null!;
    private TextPicker _roles = new(null, nameof(Role));
    private int _number;

    [Parameter(ValueFromPipeline = true)]
    public object?[]? InputObject { get; set; }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Path { get; set; } = [];

    [Parameter]
    [Alias("LP")]
    [ValidateNotNullOrEmpty]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? NameProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public string[] Key { get; set; } = [];

    [Parameter]
    [Alias("R")]
    [ValidateNotNullOrEmpty]
    public object? Reference { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Role { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Ignore { get; set; } = [];

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Begin()
    {
        if (Role is not null && Reference is not null)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "-Reference holds every input to one standard, so it takes no -Role. Compare each role on its own."
            );
        }
        var options = new DriftOptions
        {
            Ignore = Patterns.Of(Ignore, nameof(Ignore)),
            Strict = Strict,
            Key = Key,
            All = All,
        };
        _drift = Msa.StartDrift(options, ReadFile, Refuse, Work);
        _items = new DriftItems(Property, NameProperty, Key, _drift, Work);
        _roles = new TextPicker(Role, nameof(Role));
        void TakePath(string path)
        {
            if (Directory.Exists(path))
            {
                _folders.Add(path);
                return;
            }
            Take(new FileInfo(path), ++_number);
        }
        ForEachFile(Path, LiteralPath, TakePath, orFolders: true);
    }

    private protected override void Process()
    {
        // The pipeline hands over an array of objects, such as a JSON list, as it would so many items.
        bool IsRow(object? item) =>
            !ObjectTree.IsScalar(item)
            && Paths.OfFile(item) is null
            && Properties.Unwrap(item) is not DirectoryInfo
            && Properties.Value(item, "PSComputerName") is null;
        if (
            MyInvocation.ExpectingInput
            && Property is null
            && NameProperty is null
            && InputObject is [] or [_, _, ..]
            && Array.TrueForAll(InputObject, IsRow)
        )
        {
            Attempt(() => _items.AddRows(InputObject, ++_number, null), null);
            return;
        }
        foreach (object? item in InputObject ?? (Has(nameof(InputObject)) ? [null] : []))
        {
            Attempt(() => Take(item, ++_number), null);
        }
    }

    private protected override void End()
    {
        TakeDictionaries();
        if (_drift.IsEmpty)
        {
            _folders.AddRange(_pipedFolders);
        }
        else
        {
            _pipedFolders.ForEach(folder => Work.Note($"{folder} is a folder, and is passed over."));
        }
        string? referenceFolder = ReferenceFolder();
        _folders.RemoveAll(folder => _folders.Count > 1 && folder == referenceFolder);
        var rows =
            referenceFolder is not null || (_folders.Count > 1 && Reference is null && _drift.IsEmpty)
                ? _drift.CompareFolders(_folders, referenceFolder)
                : CompareInputs();
        if (_drift.LostKey is { } lost)
        {
            Refuse(new MsaException(MsaError.NameNotFound, $"No record has the -Key {Names.Quote(lost)}.", lost), lost);
        }
        foreach (string name in _items.Unseen)
        {
            Refuse(
                new MsaException(MsaError.NameNotFound, $"No object has the -Property {Names.Quote(name)}.", name),
                name
            );
        }
        WriteEach(DriftView.WithView(rows));
    }

    private void Refuse(Exception error, object? target) => Attempt(() => throw error, target);

    private List<TextDrift> CompareInputs()
    {
        foreach (string file in _folders.SelectMany(DriftJob.FilesIn))
        {
            Attempt(() => Take(new FileInfo(file), ++_number), file);
        }
        if (Reference is null)
        {
            return _drift.Compare();
        }

        // One of the inputs by its name or a part of its path, a file, objects like the inputs, or a text.
        string? name = Paths.OfFile(Reference) ?? Properties.Unwrap(Reference) as string;
        return name is null || IsDocument(name)
            ? _drift.CompareWith(_items.Reference(Reference))
            : _drift.CompareWith(name, Paths.FileNamed(this, name));
    }

    private string? RoleOf(object item, int number) => _roles.IsGiven ? _roles.Of(item, "Item", number) : null;

    private void Take(object? item, int number)
    {
        object plain = Properties.Unwrap(item) ?? throw TextPicker.Null("Item", number);
        string? host =
            plain is IDictionary or DirectoryInfo && NameProperty is null
                ? Properties.Text(item, "PSComputerName")
                : _items.HostOf(item!, number);
        bool isRemote = Properties.Value(item, "PSComputerName") is not null;
        if (Property is not null && plain is not ErrorRecord)
        {
            _items.Add(item!, number, RoleOf(item!, number));
        }
        else if (plain is DirectoryInfo folder)
        {
            _pipedFolders.Add(folder.FullName);
        }
        else if (plain is IDictionary && host is null)
        {
            _dictionaries.Add((item!, number));
        }
        else if (
            (
                isRemote
                    ? null
                    : Paths.OfFile(item)
                        ?? (plain is string text && !text.Contains('\n') ? Paths.FileNamed(this, text) : null)
            ) is
            { } path
        )
        {
            _drift.AddFile(host ?? path, path, RoleOf(item!, number));
        }
        else if (plain is ErrorRecord || (!isRemote && ObjectTree.IsScalar(plain) && !IsDocument(plain)))
        {
            throw new MsaException(
                MsaError.InvalidInput,
                $"Item {number}, {Names.Quote(Properties.AsText(item!))}, is no file and no text of several lines. "
                    + "Pipe in files, whole texts, or objects with properties.",
                item
            );
        }
        else
        {
            _items.Add(item!, number, RoleOf(item!, number));
        }
    }

    private static bool IsDocument(object plain) =>
        plain is string text
        && (text.Contains('\n') || text is ['{', .., '}'] or ['<', .., '>'] or ['[', '{' or '"', .., ']']);

    private string ReadFile(string path)
    {
        using var lines = Paths.Open(path, Work);
        return lines.WholeText(keepsReturns: Strict || All);
    }

    /// <summary>
    /// Dictionaries that share no key, and hold texts or objects, name the inputs. Others are inputs.
    /// </summary>
    private void TakeDictionaries()
    {
        var entries = _dictionaries
            .SelectMany(own => Properties.Entries((IDictionary)Properties.Unwrap(own.Item)!))
            .ToList();
        bool areNames =
            (
                Reference is null
                || ObjectTree.IsScalar(Reference)
                || DriftItems.IsText(Reference)
                || Paths.OfFile(Reference) is not null
            )
            && entries.DistinctBy(entry => entry.Key.ToUpperInvariant()).Count() == entries.Count
            && (
                entries.TrueForAll(entry => DriftItems.IsText(entry.Value))
                    ? (_number == 1 && Reference is null)
                        || entries.Exists(entry => DriftItems.Joined(entry.Value).AsSpan().ContainsAny(" =\n"))
                    : _number == 1 && entries.TrueForAll(entry => !ObjectTree.IsScalar(entry.Value))
            );
        if (areNames)
        {
            entries.ForEach(entry =>
                Attempt(
                    () =>
                        _items.AddNamed(entry.Key, entry.Value, RoleOf(new DictionaryEntry(entry.Key, entry.Value), 1)),
                    entry.Key
                )
            );
        }
        else
        {
            _dictionaries.ForEach(own =>
                Attempt(() => _items.Add(own.Item, own.Number, RoleOf(own.Item, own.Number)), null)
            );
        }
    }

    /// <summary>In web01/sshd_config, web01 names the input rather than its folder.</summary>
    private string? ReferenceFolder() =>
        Properties.Unwrap(Reference) switch
        {
            DirectoryInfo folder => folder.FullName,
            string name when !_drift.HasInput(name) => Paths.FolderNamed(this, name),
            _ => null,
        };
}
