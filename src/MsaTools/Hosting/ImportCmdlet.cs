using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

/// <summary>A cmdlet that reads files. One bad file among many is a non-terminating error.</summary>
public abstract class ImportCmdlet : MsaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    private protected sealed override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        ForEachFile(literal ? [] : Path, literal ? LiteralPath : [], ReadFile);
    }

    private protected abstract void Read(LineReader lines);

    private void ReadFile(string path)
    {
        using var lines = Paths.Open(path, Work);
        Read(lines);
    }
}
