using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "MsaSample")]
[OutputType(typeof(FileInfo), typeof(DirectoryInfo))]
public sealed class GetMsaSampleCommand : MsaCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(SampleCompleter))]
    public string[] Name { get; set; } = [];

    internal static DirectoryInfo Samples => new(Paths.InModule("samples"));

    private protected override void Process()
    {
        var folder = Samples;
        if (Name.Length == 0)
        {
            Write(folder.EnumerateFileSystemInfos());
        }
        var files = folder.GetFiles("*", SearchOption.AllDirectories);
        foreach (string name in Name)
        {
            var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase);
            var found = Array.FindAll(files, file => pattern.IsMatch(file.Name));
            Attempt(() => Write(found.Length > 0 ? found : throw Missing(name)), name);
        }
    }

    private static MsaException Missing(string name) =>
        new(MsaError.FileNotFound, $"No sample is named {Names.Quote(name)}. Get-MsaSample alone lists them.", name);

    /// <summary>As the provider's own items, which have the PSPath that Copy-Item and Get-Content bind to.</summary>
    private void Write(IEnumerable<FileSystemInfo> items)
    {
        string[] paths = [.. items.Select(item => item.FullName).Order(StringComparer.Ordinal)];
        WriteEach(InvokeProvider.Item.Get(paths, force: false, literalPath: true));
    }
}
