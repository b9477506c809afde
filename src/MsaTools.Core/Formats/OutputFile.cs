using System.IO.Compression;
using System.Text;

namespace MsaTools.Formats;

/// <summary>Writes UTF-8 beside the target, and replaces the target only on <see cref="Commit"/>. A name ending in .gz is packed.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _target;
    private readonly string _draft;
    private readonly bool _overwrite;
    private readonly FileStream _file;

    public OutputFile(string path, bool overwrite)
    {
        var existing = new FileInfo(path);
        if (existing.Exists && !overwrite)
        {
            throw new MsaException(
                MsaError.FileExists,
                $"{path} exists. Choose another name, or leave out -NoClobber.",
                path
            );
        }
        if (Directory.Exists(path) || existing.Directory?.Exists != true || (existing.Exists && existing.IsReadOnly))
        {
            throw new MsaException(
                MsaError.FileAccess,
                $"{path} cannot be written: {(Directory.Exists(path) ? "it is a folder" : existing.Exists ? "it is read-only" : "its folder does not exist")}.",
                path
            );
        }
        _target = existing.LinkTarget is null ? path : existing.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (
            !OperatingSystem.IsWindows()
            && _target.StartsWith("/dev/", StringComparison.Ordinal)
            && !_target.StartsWith("/dev/shm/", StringComparison.Ordinal)
        )
        {
            throw new MsaException(
                MsaError.FileAccess,
                $"{path} is a device, which would be replaced. Write to a file.",
                path
            );
        }
        (_draft, _overwrite) = (
            Path.Combine(Path.GetDirectoryName(_target)!, $".{Path.GetRandomFileName()}.tmp"),
            overwrite
        );
        _file = new FileStream(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
        if (File.Exists(_target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(_target));
        }
        Stream bytes = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? new GZipStream(_file, CompressionLevel.Optimal)
            : _file;
        Text = new StreamWriter(bytes, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
    }

    public TextWriter Text { get; }

    public void Commit()
    {
        Text.Dispose();
        File.Move(_draft, _target, _overwrite);
    }

    public void Dispose()
    {
        try
        {
            _file.Dispose();
        }
        catch (IOException)
        {
            // A full disk fails the last flush again; the draft goes either way.
        }
        File.Delete(_draft);
    }
}
