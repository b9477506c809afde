using MsaTools.Binding;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

/// <summary>
/// Sorts input into jobs: one for each file, one for each alignment, and one for all the loose items together.
/// </summary>
public abstract class InputCmdlet : MsaCmdlet
{
    private protected const string ObjectSet = "InputObject";
    private readonly LooseItems _loose = new();
    private readonly List<MsaException> _badItems = [];
    private TextPicker? _text;
    private TextPicker? _name;
    private int _itemNumber;
    private bool _hadInput;

    [Parameter(Position = 0, ValueFromPipeline = true, ParameterSetName = ObjectSet)]
    [Alias("I")]
    public object?[]? InputObject { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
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
    public SequenceFormat? Format { get; set; }

    [Parameter]
    [ValidateRange(1, MostThrottleLimit)]
    [Alias("T")]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override int Threads => ThrottleLimit;

    /// <summary>With words or lines, a file is one sequence of plain text, and all files make one job.</summary>
    private protected virtual TextUnit InputUnit => TextUnit.Character;

    private protected override void Process()
    {
        _text ??= new TextPicker(Property, nameof(Property));
        _name ??= new TextPicker(NameProperty, nameof(NameProperty));
        foreach (
            var (path, literal) in Path.Select(path => (path, false)).Concat(LiteralPath.Select(path => (path, true)))
        )
        {
            _hadInput = true;
            Attempt(() => Paths.Existing(this, path, literal).ForEach(file => TakeFile(file)), path);
        }
        _loose.Reserve(InputObject?.Length ?? 0);
        Take(InputObject ?? (MyInvocation.ExpectingInput && Has(nameof(InputObject)) ? [null] : []));
    }

    private protected override void End()
    {
        // Bad items among good ones are left out; with nothing else, they are the whole job's failure.
        if (_badItems.Count > 0 && _loose.Count == 0 && !_hadInput)
        {
            // A pipeline of nothing but nulls is as good as an empty one.
            bool isEmpty = MyInvocation.ExpectingInput && _badItems.TrueForAll(TextPicker.IsOfNull);
            if (!isEmpty)
            {
                throw _badItems[0];
            }
            _badItems.Clear();
        }
        _badItems.ForEach(error => Attempt(() => throw error, error.Target as PSObject));
        if (_loose.Count == 0)
        {
            if (!_hadInput)
            {
                ReportNoInput();
            }
            return;
        }
        bool isByLine = InputUnit is TextUnit.Line or TextUnit.Event;
        _loose.RefuseFileNames(this, anyEnding: isByLine, Work);
        if (InputUnit != TextUnit.Character || !Msa.TryReadAsFiles(_loose, RunFile, Work))
        {
            RunLoose(isByLine ? _loose.ByFile() : _loose);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private protected void Take(System.Collections.IEnumerable items)
    {
        foreach (object? item in items as object?[] ?? [.. items])
        {
            object? plain = Properties.Unwrap(item);
            if (plain is not string and System.Collections.IList list)
            {
                Take(list);
                continue;
            }
            _itemNumber++;
            try
            {
                if (plain is string or Sequence && Property is null && NameProperty is null)
                {
                    _loose.Add(item);
                }
                else
                {
                    TakeObject(plain is null ? throw TextPicker.Null("Item", _itemNumber) : item!);
                }
            }
            catch (MsaException error) when (error.Error == MsaError.InvalidInput)
            {
                bool isNamed = error.Message.StartsWith("Item ", StringComparison.Ordinal);
                _badItems.Add(
                    isNamed
                        ? error
                        : new MsaException(error.Error, $"Item {_itemNumber}: {error.Message}", error.Target)
                );
            }
        }
    }

    private protected abstract void RunFile(LineReader lines, string? source);

    private protected abstract void RunAlignment(Alignment alignment);

    private protected abstract void RunLoose(LooseSequences items);

    /// <summary>Lets a cmdlet claim objects that are not sequences.</summary>
    private protected virtual bool Claim(object item) => false;

    /// <summary>A pipeline may well run empty, and a script goes on after that.</summary>
    private void ReportNoInput()
    {
        var error = new MsaException(
            MsaError.NoSequences,
            "No sequences were given. Pipe in strings or sequences, or name a file with -Path."
        );
        if (!MyInvocation.ExpectingInput)
        {
            throw error;
        }
        Attempt(() => throw error, null);
    }

    private void TakeObject(object item)
    {
        if (_text?.IsGiven == true)
        {
            _loose.AddPicked(item, _itemNumber, _text, _name!);
        }
        else if (((Properties.Unwrap(item) as FileSystemInfo)?.FullName ?? Paths.OfRemoteFile(item)) is { } path)
        {
            _hadInput = true;
            TakeFile(path, _name?.IsGiven == true ? _name.Of(item, "Item", _itemNumber) : null, item);
        }
        else if (Claim(item))
        {
            _hadInput = true;
        }
        else if (Rehydration.Part(item) is { } part)
        {
            _hadInput = true;
            Attempt(() => RunLoose(LooseItems.Of(part)), part);
        }
        else if (Rehydration.Alignment(item, Work) is { } alignment)
        {
            _hadInput = true;
            Attempt(() => RunAlignment(alignment), (object?)alignment.Source ?? alignment);
        }
        else if (_name?.IsGiven == true)
        {
            _loose.AddPicked(item, _itemNumber, _text!, _name);
        }
        else
        {
            _loose.Add(item);
        }
    }

    private void TakeFile(string path, string? name = null, object? item = null) =>
        Attempt(
            () =>
            {
                if (Paths.PassesOver(path, Work))
                {
                    return;
                }
                using var lines = Paths.Open(path, Work);
                lines.IsLog = InputUnit == TextUnit.Event;
                if (InputUnit == TextUnit.Character)
                {
                    RunFile(lines, path);
                }
                else
                {
                    _loose.AddText(name ?? path, lines.WholeText(), null, item ?? new FileInfo(path));
                }
            },
            path
        );
}
