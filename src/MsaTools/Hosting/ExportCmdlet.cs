using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

/// <summary>
/// A cmdlet that writes one file, or the file that a script block names for each object. An old file stays until its
/// new one is whole.
/// </summary>
public abstract class ExportCmdlet : MsaCmdlet
{
    /// <summary>The files that this command has written. More objects for one of them are added to it.</summary>
    private readonly HashSet<string> _written = [];

    /// <summary>The names of those files, by what the file system calls them.</summary>
    private readonly Dictionary<string, string> _names = [];

    /// <summary>
    /// What -PassThru holds back until the file is whole, as the next command may stop the pipeline or read the file.
    /// </summary>
    private readonly List<object?> _passed = [];
    private OutputFile? _file;
    private bool _wrote;
    private string? _target;
    private int _number;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [PathScript]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    [PathScript]
    public string LiteralPath { get; set; } = "";

    [Parameter(Position = 1, ValueFromPipeline = true)]
    public object?[]? InputObject { get; set; }

    [Parameter]
    [Alias("N")]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private string GivenPath => ParameterSetName == nameof(Path) ? Path : LiteralPath;

    private protected sealed override void Begin()
    {
        if (PathScriptAttribute.Of(GivenPath) is null)
        {
            Open(Paths.Resolve(this, GivenPath));
        }
    }

    private protected sealed override void Process()
    {
        var script = PathScriptAttribute.Of(GivenPath);
        foreach (object? item in Properties.Flatten(InputObject ?? (Has(nameof(InputObject)) ? [null] : [])))
        {
            int number = ++_number;
            if (Properties.Unwrap(item) is null)
            {
                Attempt(() => throw TextPicker.Null("Item", number), null);
                continue;
            }
            void Take()
            {
                if (script is not null)
                {
                    MoveTo(TargetOf(script, item, number));
                }
                Add(item, number);
                if (PassThru)
                {
                    _passed.Add(item);
                }
            }

            // In a batch, one object's failure is no reason to leave the others' files unwritten.
            if (script is null)
            {
                Take();
            }
            else
            {
                Attempt(Take, null);
            }
        }
    }

    private protected sealed override void End()
    {
        bool isBatch = PathScriptAttribute.Of(GivenPath) is not null;
        if (isBatch || (MyInvocation.ExpectingInput && _number == 0))
        {
            Attempt(() => Close(mayBeEmpty: isBatch), null);
        }
        else
        {
            Close(mayBeEmpty: false);
        }
    }

    private protected sealed override void Release() => _file?.Dispose();

    private protected abstract Exporter ChooseFormat(string path);

    /// <param name="item">An object to write.</param>
    /// <param name="number">Its place in the input, from 1.</param>
    private protected abstract void Add(object? item, int number);

    /// <summary>Writes what was gathered for the current file, and forgets it.</summary>
    private protected virtual void Finish() { }

    private protected void Write<T>(Exporter<T> exporter, T item)
    {
        try
        {
            exporter.Write(_file?.Text ?? TextWriter.Null, item, !_wrote && _file?.Continues != true);
            _wrote = true;
        }
        catch (MsaException error) when (error.Error == MsaError.UnwritableText)
        {
            // Part of the object may have been written, so the file is given up.
            Abandon();
            throw;
        }
    }

    private string TargetOf(ScriptBlock script, object? item, int number) =>
        TextPicker.Run(script, item, $"Item {number}", ParameterSetName) is { } path
        && Properties.AsText(path) is { Length: > 0 } text
            ? Paths.Resolve(this, text)
            : throw new MsaException(
                MsaError.InvalidInput,
                $"Item {number} gets no path from -{ParameterSetName}.",
                item
            );

    private void MoveTo(string target)
    {
        if (target != _target)
        {
            Attempt(() => Close(mayBeEmpty: true), null);
            Open(target);
        }
    }

    private void Open(string target)
    {
        var exporter = ChooseFormat(target);
        RefuseSecondName(target);
        bool appends = Append || _written.Contains(target);
        if (appends && new FileInfo(target) is { Exists: true, Length: > 0 })
        {
            using var old = Paths.Open(target, Work);
            exporter.CheckAppend(old);
        }
        _file = ShouldProcess(target) ? new OutputFile(target, overwrite: appends || !NoClobber, Force, appends) : null;
        _target = target;
    }

    /// <summary>Letter case, a link or a short name may lead a second name to a file that was just written.</summary>
    private void RefuseSecondName(string target)
    {
        if (
            !_written.Contains(target)
            && File.Exists(target)
            && _names.TryGetValue(FileIdentity.Of(target), out string? first)
        )
        {
            throw new MsaException(
                MsaError.FileExists,
                $"{target} is the same file as {first}, which this command has written. "
                    + "Give each a name of its own; letter case alone may not part them.",
                target
            );
        }
    }

    private void Close(bool mayBeEmpty)
    {
        object?[] passed = [.. _passed];
        try
        {
            Finish();
            if (_wrote && _file is not null)
            {
                _file.Commit();
                _written.Add(_target!);
                _names[FileIdentity.Of(_target!)] = _target!;
            }
            else if (!_wrote && !mayBeEmpty)
            {
                throw new MsaException(
                    MsaError.NoSequences,
                    "There was nothing to write, so the file is left as it was."
                );
            }
        }
        finally
        {
            Abandon();
        }
        WriteEach(passed);
    }

    private void Abandon()
    {
        _file?.Dispose();
        _file = null;
        _target = null;
        _wrote = false;
        _passed.Clear();
    }
}
