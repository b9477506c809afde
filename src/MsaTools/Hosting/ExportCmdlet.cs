using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

/// <summary>A cmdlet that writes one file. The old file stays until the pipeline has ended well.</summary>
public abstract class ExportCmdlet : MsaCmdlet
{
    private OutputFile? _file;
    private bool _wrote;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string LiteralPath { get; set; } = "";

    [Parameter(Position = 1, ValueFromPipeline = true)]
    public object?[]? InputObject { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected sealed override void Begin()
    {
        string target = Paths.Resolve(this, ParameterSetName == nameof(Path) ? Path : LiteralPath);
        ChooseFormat(target);
        _file = ShouldProcess(target) ? new OutputFile(target, overwrite: !NoClobber) : null;
    }

    private protected sealed override void Process()
    {
        foreach (object? item in Properties.Flatten(InputObject ?? []))
        {
            Add(item);
            if (PassThru)
            {
                WriteObject(item);
            }
        }
    }

    private protected sealed override void End()
    {
        Finish();
        if (!_wrote)
        {
            throw new MsaException(MsaError.NoSequences, "There was nothing to write, so the file is left as it was.");
        }
        _file?.Commit();
    }

    private protected sealed override void Release() => _file?.Dispose();

    private protected virtual void ChooseFormat(string path) { }

    private protected abstract void Add(object? item);

    private protected virtual void Finish() { }

    /// <summary>Hands over the file, and whether this is the first thing in it.</summary>
    private protected void Write(Action<TextWriter, bool> write)
    {
        write(_file?.Text ?? TextWriter.Null, !_wrote);
        _wrote = true;
    }

    private protected static MsaException OnlyOne(string what, string format) =>
        new(
            MsaError.InvalidInput,
            $"A {format} file holds one {what}, and more were given. Write each to its own file."
        );
}
