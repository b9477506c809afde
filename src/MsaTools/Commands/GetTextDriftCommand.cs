using System.Collections;
using MsaTools.Binding;
using MsaTools.Text.Drift;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "TextDrift")]
[OutputType(typeof(TextDrift))]
public sealed class GetTextDriftCommand : MsaCmdlet
{
    private readonly List<NamedText> _texts = [];
    private DriftOptions _options = new();
    private TextPicker _namer = new(null, nameof(NameProperty));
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
    public object? Property { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? NameProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Reference { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Ignore { get; set; } = [];

    [Parameter]
    public SwitchParameter Strict { get; set; }

    private protected override void Begin()
    {
        _options = new DriftOptions { Ignore = Patterns.Of(Ignore, nameof(Ignore)), Strict = Strict };
        _namer = new TextPicker(NameProperty, nameof(NameProperty));
        ForEachFile(Path, LiteralPath, path => Take(new FileInfo(path), ++_number));
    }

    private protected override void Process()
    {
        foreach (object? item in InputObject ?? (Has(nameof(InputObject)) ? [null] : []))
        {
            Attempt(() => Take(item, ++_number), null);
        }
    }

    private protected override void End()
    {
        var reference = Reference is null ? null : ReferenceText(Reference);
        var others = _texts.FindAll(text => !ReferenceEquals(text, reference));
        _texts.Clear();
        WriteEach(Msa.GetDrift(others, _options with { Reference = reference }, Job));
    }

    private void Take(object? item, int number)
    {
        object plain = Properties.Unwrap(item) ?? throw TextPicker.Null("Item", number);
        if (Property is null && plain is IDictionary table)
        {
            _texts.AddRange(Properties.Entries(table).Select(entry => new NamedText(entry.Key, Joined(entry.Value))));
            return;
        }
        if (Property is null && plain is DirectoryInfo folder)
        {
            Work.Note($"{folder.FullName} is a folder, and is passed over.");
            return;
        }
        var (name, text) = Read(item, $"Item {number}");
        _texts.Add(new NamedText(_namer.IsGiven ? _namer.Of(item, "Item", number) : name, text));
    }

    /// <summary>An object's text: that of its property, its file, or itself if it has several lines.</summary>
    private NamedText Read(object? item, string which)
    {
        if (Property is not null)
        {
            string name = Properties.Text(item, "Name", "PSComputerName", "ComputerName", "HostName") ?? which;
            return new NamedText(name, Joined(ValueOf(item, which)));
        }
        string? text = Properties.Unwrap(item) as string;
        if (text is not null && text.Contains('\n'))
        {
            // Get-Content -Raw and remoting say where a text came from.
            return new NamedText(Properties.Text(item, "PSComputerName", "PSPath") ?? which, text);
        }
        string path = Paths.OfFile(item)
            ?? (text is null ? null : Paths.FileNamed(this, text))
            ?? throw new MsaException(
                MsaError.InvalidInput,
                $"{which}, {Names.Quote(Properties.AsText(item!))}, is no file and no text of several lines. "
                    + "Pipe in files, or objects with -Property.",
                item
            );
        return ReadFile(path);
    }

    private NamedText ReadFile(string path)
    {
        using var lines = Paths.Open(path, Work);
        return new NamedText(path, lines.WholeText(keepsReturns: Strict));
    }

    private object ValueOf(object? item, string which) =>
        Properties.Unwrap(Property) switch
        {
            ScriptBlock script => TextPicker.RunAll(script, item, which, nameof(Property)),
            var name when Properties.Unwrap(item) is IDictionary table => table[name!],
            var name => Properties.Value(item, Properties.AsText(name!)),
        } ?? throw new MsaException(MsaError.InvalidInput, $"{which} has no value for -Property {Property}.", item);

    private static string Joined(object? value) =>
        string.Join(
            '\n',
            Properties.Flatten(new[] { value }).Select(line => line is null ? "" : Properties.AsText(line))
        );

    /// <summary>
    /// One of the inputs by its name or a part of its path, a file, an object like the inputs, or a text.
    /// </summary>
    private NamedText ReferenceText(object given)
    {
        string? name = Paths.OfFile(given) ?? Properties.Unwrap(given) as string;
        if (name is null || name.Contains('\n'))
        {
            bool isText = name is not null || Properties.Unwrap(given) is IList;
            return isText ? new NamedText(nameof(Reference), Joined(given)) : Read(given, $"-{nameof(Reference)}");
        }
        string? path = Paths.FileNamed(this, name);
        if (_texts.Find(text => text.Name == name || text.Name == path) is { } input)
        {
            return input;
        }
        if (path is not null)
        {
            return ReadFile(path);
        }
        string[] names = _texts.Count == 0 ? [] : FileNames.Distinguishing(_texts.ConvertAll(text => text.Name));
        return _texts.Where((_, place) => names[place].Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() switch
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
