using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Moo.Preferences;

namespace Moo.Integration.Mqtt;

/// <summary>The certificates that <see cref="MqttOptions"/> names, read once at the start.</summary>
/// <exception cref="InvalidInputException">A file cannot be read.</exception>
internal sealed class Certificates(MqttOptions options, Func<string, string> locate)
{
    private const string ServerUse = "1.3.6.1.5.5.7.3.1";
    private const string ClientUse = "1.3.6.1.5.5.7.3.2";

    private readonly X509Certificate2Collection? _authorities =
        Load(nameof(options.CaFile), options.CaFile, file => ReadAuthorities(locate(file)));

    /// <summary>The service's own, with its key.</summary>
    public X509Certificate2? Own { get; } = Load(
        nameof(options.CertificateFile),
        options.CertificateFile,
        file => ReadOwn(locate(file), options.KeyFile is { } key ? locate(key) : null, options.KeyPassword));

    public bool HasAuthorities => _authorities is not null;

    /// <summary>The same as a server shows it, with the intermediates that follow it in a PEM file.</summary>
    public SslStreamCertificateContext? OwnChain => field ??= Own is null
        ? null
        : SslStreamCertificateContext.Create(Own, ReadPem(locate(options.CertificateFile!)), offline: true);

    /// <summary>Throws if not, since a plain refusal would not tell the log why.</summary>
    public bool TrustsServer(X509Certificate? presented, X509Chain? sent, SslPolicyErrors errors) =>
        errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch)
            ? throw new AuthenticationException("Its certificate is for another name. Use that name in Broker.")
        : (_authorities is null ? errors == SslPolicyErrors.None : Trusts(presented, sent, errors, ServerUse))
            ? true
            : throw new AuthenticationException(
                "Its certificate is out of date, or from an unknown authority. Give that one's root as Mqtt:CaFile.");

    public bool TrustsClient(X509Certificate? presented, X509Chain? sent, SslPolicyErrors errors) =>
        _authorities is null || Trusts(presented, sent, errors, ClientUse);

    /// <summary>Trusts the given authorities alone.</summary>
    public X509ChainPolicy Policy()
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(_authorities ?? []);
        return policy;
    }

    // The system's own authorities have no say, and nothing is fetched from the addresses in a certificate.
    private bool Trusts(X509Certificate? presented, X509Chain? sent, SslPolicyErrors errors, string use)
    {
        using var chain = new X509Chain { ChainPolicy = Policy() };
        chain.ChainPolicy.ApplicationPolicy.Add(new(use));
        chain.ChainPolicy.ExtraStore.AddRange(sent?.ChainPolicy.ExtraStore ?? []);
        return (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == SslPolicyErrors.None
            && presented is X509Certificate2 certificate && chain.Build(certificate);
    }

    private static T? Load<T>(string option, string? file, Func<string, T> read)
        where T : class
    {
        try
        {
            return file is null ? null : read(file);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new InvalidInputException(new Fault(
                $"Mqtt:{option}",
                $"'{file}' cannot be used. {failure.Message} Check it and any key; an encrypted key must be PKCS #8."));
        }
    }

    private static X509Certificate2Collection ReadAuthorities(string file) =>
        ReadPem(file) is [_, ..] found ? found : throw new CryptographicException("It holds no PEM certificate.");

    private static X509Certificate2Collection ReadPem(string file)
    {
        var certificates = new X509Certificate2Collection();
        certificates.ImportFromPemFile(file);
        return certificates;
    }

    private static X509Certificate2 ReadOwn(string file, string? keyFile, string? password)
    {
        if (!File.ReadAllText(file).Contains("-----BEGIN", StringComparison.Ordinal))
        {
            return X509CertificateLoader.LoadPkcs12FromFile(file, password);
        }

        // Windows will not use a key for TLS that has only ever been in memory.
        using var loose = password is null
            ? X509Certificate2.CreateFromPemFile(file, keyFile)
            : X509Certificate2.CreateFromEncryptedPemFile(file, password, keyFile);
        return X509CertificateLoader.LoadPkcs12(loose.Export(X509ContentType.Pkcs12), null);
    }
}
