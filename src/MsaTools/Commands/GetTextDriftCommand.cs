using System.Collections;
using MsaTools.Binding;
using MsaTools.Text.Drift;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "TextDrift")]
[OutputType(typeof(TextDrift))]
public sealed class GetTextDriftCommand : MsaCmdlet
{
    private readonly List<string> _files = [];
    private readonly List<string> _folders = [];
    private readonly List<string> _pipedFolders = [];

    /// <summary>Only all of them together show whether they hold settings, or name texts.</summary>
    private readonly List<(object Item, int Number)> _dictionaries = [];
    private readonly List<TextDrift> _unread = [];
    private readonly HashSet<string> _keysFound = [];
    private DriftOptions _options = new();
    private DriftItems _items = null!;
    private TextPicker _roles = new(null, nameof(Role));
    private int _number;
    private bool _hasCompared;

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
        _options = new DriftOptions
        {
            Ignore = Patterns.Of(Ignore, nameof(Ignore)),
            Strict = Strict,
            Key = Key,
            All = All,
        };
        _items = new DriftItems(Property, NameProperty, Key, Work);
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
        var inputs = _items.Inputs();
        if (inputs.Count == 0)
        {
            _folders.AddRange(_pipedFolders);
        }
        else
        {
            _pipedFolders.ForEach(folder => Work.Note($"{folder} is a folder, and is passed over."));
        }
        string? referenceFolder = ReferenceFolder(inputs);
        _folders.RemoveAll(folder => _folders.Count > 1 && folder == referenceFolder);
        var rows =
            referenceFolder is not null || (_folders.Count > 1 && Reference is null && inputs.Count == 0)
                ? CompareFolders(inputs, referenceFolder)
                : CompareInputs();
        if (_hasCompared && Key.Except(_keysFound).FirstOrDefault() is { } lost)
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
        WriteEach(DriftView.WithView([.. _unread, .. rows]));
    }

    private void Refuse(Exception error, object? target) => Attempt(() => throw error, target);

    private List<TextDrift> Compare(IEnumerable<DriftInput> inputs, DriftInput? reference)
    {
        var finder = new DriftFinder(inputs, reference, _options, Work);
        var rows = finder.Find(error => Refuse(error, null));
        _keysFound.UnionWith(finder.KeysFound);
        _hasCompared = true;
        return rows;
    }

    private List<TextDrift> CompareInputs()
    {
        foreach (
            string file in _folders.SelectMany(folder =>
                FolderDrift.FilesIn(folder).Select(own => System.IO.Path.Join(folder, own))
            )
        )
        {
            Attempt(() => Take(new FileInfo(file), ++_number), file);
        }
        var inputs = _items.Inputs();
        var reference = Reference is null ? null : ReferenceInput(Reference, inputs);
        bool IsBlank(ConfigNode node) => node.Kind == NodeKind.Null || (node.IsContainer && node.Children.All(IsBlank));
        if (inputs.Count > 1 && inputs.TrueForAll(input => input.Root is { } root && IsBlank(root)))
        {
            Work.Warn(
                MsaWarning.NotCompared,
                "Every value is $null, so nothing is compared. Check the properties' names."
            );
        }
        else if (
            inputs.Count > 0
            && inputs
                .Append(reference ?? inputs[0])
                .All(input => input.Text is { } text && string.IsNullOrWhiteSpace(text))
        )
        {
            Work.Warn(MsaWarning.NotCompared, "Every input is empty, so nothing is compared.");
        }
        else if (
            reference is null
            && _files.Count == inputs.Count
            && inputs.Count > 1
            && _files.Distinct().Count() == 1
        )
        {
            Work.Warn(MsaWarning.NotCompared, "Every input is the same file, so nothing is compared.");
        }
        return Compare(inputs.Where(input => input != reference), reference);
    }

    private List<TextDrift> CompareFolders(List<DriftInput> inputs, string? reference) =>
        inputs.Count + _unread.Count > _files.Count || _files.Count + _folders.Count == 0
            ? throw new MsaException(
                MsaError.InvalidInput,
                "A folder as -Reference is compared with folders or files. Give some, and nothing else.",
                reference
            )
            : new FolderDrift(ReadFile, Compare, Refuse).Find(_folders, _files, reference);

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
            TakeFile(host ?? path, path, RoleOf(item!, number));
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

    /// <summary>A file that cannot be read gets a row as well as an error, so that no test passes without it.</summary>
    private void TakeFile(string name, string path, string? role)
    {
        _files.Add(path);
        try
        {
            _items.AddText(name, ReadFile(path), role);
        }
        catch (Exception error) when (error is MsaException or IOException or UnauthorizedAccessException)
        {
            _unread.Add(DriftRows.Unlike(name, $"It cannot be read. {error.Message}", 1));
            throw;
        }
    }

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

    private static List<DriftInput> Named(string name, List<DriftInput> inputs, out string[] shortNames)
    {
        string[] names = shortNames =
            inputs.Count == 0 ? [] : FileNames.Distinguishing(inputs.ConvertAll(input => input.Name));
        return
        [
            .. inputs.Where(
                (input, place) =>
                    names[place].Equals(name, StringComparison.OrdinalIgnoreCase)
                    || input.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            ),
        ];
    }

    /// <summary>In web01/sshd_config, web01 names the input rather than its folder.</summary>
    private string? ReferenceFolder(List<DriftInput> inputs) =>
        Properties.Unwrap(Reference) switch
        {
            DirectoryInfo folder => folder.FullName,
            string name when Named(name, inputs, out _).Count == 0 => Paths.FolderNamed(this, name),
            _ => null,
        };

    /// <summary>
    /// One of the inputs by its name or a part of its path, a file, objects like the inputs, or a text.
    /// </summary>
    private DriftInput ReferenceInput(object given, List<DriftInput> inputs)
    {
        string? name = Paths.OfFile(given) ?? Properties.Unwrap(given) as string;
        if (name is null || IsDocument(name))
        {
            return _items.Reference(given);
        }
        string? path = Paths.FileNamed(this, name);
        if (inputs.Find(input => input.Name == name || input.Name == path) is { } input)
        {
            return input;
        }
        if (path is not null)
        {
            return new DriftInput(path) { Text = ReadFile(path) };
        }
        return Named(name, inputs, out string[] names) switch
        {
            [var only] => only,
            [] => throw new MsaException(
                MsaError.NameNotFound,
                $"-Reference {Names.Quote(name)} is no file and none of the inputs.{Spelling.Suggestion(name, names)}",
                name
            ),
            _ => throw new MsaException(
                MsaError.AmbiguousName,
                $"More than one input is named {Names.Quote(name)}. Give -Reference a whole path.",
                name
            ),
        };
    }
}
